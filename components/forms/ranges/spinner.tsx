import type { JSX } from "solid-js";
import {
  createResponderRef,
  Responder,
  useWords,
  type DisplayProps,
  type EventHandler,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { readSize } from "../../behaviours/check-props.js";
import { createAnimation } from "./animation.js";
import { RANGE_WORDS } from "./words.js";

export interface SpinnerProps extends DisplayProps {
  /** What screen readers say. It is not shown on the screen. Default: "Loading". */
  label?: string;
  /** The width and height, in pixels. Default: 1.2 times the theme's icon size. */
  size?: number;
  /** The colour of the dots. Default: the theme's `accent`. */
  color?: string;
}

const DOTS = 8;

/** A loading spinner. */
export function Spinner(props: SpinnerProps): JSX.Element {
  const { theme } = useComponent("Spinner");
  const word = useWords(RANGE_WORDS);
  const [self, setSelf] = createResponderRef();
  const size = () => readSize("Spinner", props.size ?? theme().sizes.icon * 1.2);

  const draw: EventHandler<"render"> = ({ graphics, width, height }) => {
    const side = Math.min(width, height);
    const { context } = graphics;
    context.fillStyle = graphics.readable(props.color ?? "accent");
    for (let age = 0; age < DOTS; age++) {
      const angle = (2 * Math.PI * (frame() - age)) / DOTS;
      const x = width / 2 + 0.37 * side * Math.sin(angle);
      const y = height / 2 - 0.37 * side * Math.cos(angle);
      if (theme().monochrome) {
        // Size takes the place of fading.
        const dot = Math.max(1, Math.round(side / 12)) * (age < 3 ? 2 : 1);
        context.fillRect(Math.round(x - dot / 2), Math.round(y - dot / 2), dot, dot);
        continue;
      }
      context.globalAlpha = 1 - (0.8 * age) / DOTS;
      context.beginPath();
      context.arc(x, y, side * (0.125 - (0.06 * age) / DOTS), 0, 2 * Math.PI);
      context.fill();
    }
  };

  const spinner = (
    <Responder
      component="Spinner"
      role="progressbar"
      label={word("spinnerName")}
      width={size()}
      height={size()}
      rest={props}
      ref={setSelf}
    >
      <Responder part grow onRender={draw} />
    </Responder>
  );
  const frame = createAnimation(DOTS, () => self().visible);
  return spinner;
}
