import type { JSX } from "solid-js";
import {
  clamp,
  createResponderRef,
  createStrictMemo,
  Handler,
  Responder,
  useApplication,
  useLocale,
  type ControlProps,
  type EventHandler,
  type ResponderEvent,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { createControlled, type ValueProps } from "../../behaviours/controlled.js";
import { createField, type FieldProps } from "../../behaviours/field.js";
import { readFunction } from "../../behaviours/check-props.js";
import { DISABLED, FOCUSED } from "../../behaviours/looks.js";
import { captionOf, FieldError } from "../field.js";
import { Caption } from "./caption.js";
import { drawMeter } from "./tracks.js";
import { fractionOf, readRange, stepFrom, stopNear } from "./range.js";

export interface SliderProps extends ControlProps, ValueProps<number>, FieldProps<number> {
  /** The caption, shown above the track. It is also the accessible name. Default: none. */
  label?: string;
  /** Hides the caption, but not the value. Screen readers and tests still get `label`. Default: false. */
  hideLabel?: boolean;
  /** The lowest value. The slider starts here if it has no `value` or `defaultValue`. Default: 0. */
  min?: number;
  /** The highest value. Default: 100. */
  max?: number;
  /** How much one key press changes the value. Default: 1. */
  step?: number;
  /**
   * Keeps the value a whole number of steps from `min`. With `false`, a press adds or subtracts `step` from any
   * value, as in a seek bar. Default: true.
   */
  snap?: boolean;
  /** Formats the value for the screen and for screen readers. Default: the number. */
  format?: (value: number) => string;
}

/** A slider for a number in a range. Left and right change the value. */
export function Slider(props: SliderProps): JSX.Element {
  const { theme } = useComponent("Slider");
  const application = useApplication();
  const locale = useLocale(props);
  const state = createControlled(props, NaN);
  const [given] = state;
  const range = createStrictMemo(() => readRange("Slider", props));
  const format = createStrictMemo(() => readFunction("Slider", "format", props.format));
  const value = () => (isNaN(given()) ? range().min : clamp(given(), range().min, range().max));
  const field = createField(props, { state, value });
  const { self, change } = field;
  const text = () => format()?.(value());
  const isMirrored = () => locale().direction === "rtl";
  // Large text leaves no room for the track beside the name.
  const isOneLine = () => Boolean(theme().monochrome) && application.width >= theme().sizes.row * 12;
  const [track, setTrack] = createResponderRef();
  const colors = () => theme().colors;

  function slide(rightward: boolean): true {
    const next = stepFrom(value(), rightward === isMirrored() ? -1 : 1, range(), props.snap);
    if (next !== value()) change(next);
    return true;
  }

  function onPointer(event: ResponderEvent<"tap" | "drag">): boolean {
    // Up and down, a finger scrolls the window.
    if (event.type === "drag" && event.axis === "y") return false;
    const { x, y, width, height } = track().screenBounds;
    // A tap on the name only gives it focus.
    if (event.type === "tap" && event.y < y - height / 3) return true;
    const along = (event.x - x - height / 2) / Math.max(1, width - height);
    const next = stopNear(isMirrored() ? 1 - along : along, range());
    if (next !== value()) change(next);
    return true;
  }

  const drawTrack: EventHandler<"render"> = ({ graphics, width, height }) => {
    const ink = (resting: string) => (self().focused || !self().enabled ? graphics.color : resting);
    const fraction = fractionOf(value(), range());
    if (theme().monochrome)
      return drawMeter(graphics, width, height, isMirrored() ? [1 - fraction, 1] : [0, fraction]);
    const radius = theme().radius > 0 ? height : 0;
    const fill = ink(colors().accent);
    const knob = Math.round((isMirrored() ? 1 - fraction : fraction) * (width - height));
    const middle = height / 2;
    const reach = theme().compact ? 2 : 3;
    graphics.rect(0, middle - 1, width, 2, { fill: ink(colors().outline) });
    const [start, end] = isMirrored() ? [knob + middle, width] : [0, knob + middle];
    graphics.rect(start, middle - reach, end - start, 2 * reach, { fill, radius });
    graphics.rect(knob, 0, height, height, { fill, radius });
  };

  return (
    <Responder
      component="Slider"
      role="slider"
      aria={{
        ...field.aria(),
        required: undefined,
        valuemin: range().min,
        valuemax: range().max,
        valuenow: value(),
        valuetext: text(),
      }}
      focusable
      justify="center"
      gap={theme().sizes.space / 4}
      minWidth={theme().sizes.row * 2}
      padding={{
        horizontal: theme().sizes.space,
        top: theme().sizes.space / 2,
        bottom: theme().sizes.space * 0.75,
      }}
      radius={theme().sizes.radius}
      color="text"
      focusedStyle={FOCUSED}
      disabledStyle={DISABLED}
      rest={props}
      ref={field.ref}
      keys={{ left: () => slide(false), right: () => slide(true) }}
    >
      <Responder
        part
        direction={isOneLine() ? "row" : "column"}
        align={isOneLine() ? "center" : undefined}
        gap={theme().sizes.space / (isOneLine() ? 1 : 4)}
      >
        <Handler<"tap" | "drag"> builtIn events={["tap", "drag"]} onEvent={onPointer} />
        <Caption
          grow={isOneLine()}
          name={captionOf(props)}
          value={text() ?? String(value())}
          fontSize={theme().sizes.font}
        />
        <Responder
          part
          width={isOneLine() ? theme().sizes.row * 3.6 : undefined}
          height={theme().sizes.icon - 4}
          ref={setTrack}
          onRender={drawTrack}
        />
      </Responder>
      <FieldError inRow text={field.error()} />
    </Responder>
  );
}
