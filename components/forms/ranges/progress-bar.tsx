import { createMemo, type JSX } from "solid-js";
import {
  clamp,
  createResponderRef,
  createStrictMemo,
  Responder,
  useLocale,
  useWords,
  type DisplayProps,
  type EventHandler,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { readFunction } from "../../behaviours/check-props.js";
import { DISABLED } from "../../behaviours/looks.js";
import { captionOf } from "../field.js";
import { createAnimation } from "./animation.js";
import { Caption } from "./caption.js";
import { drawFaintTrack, drawMeter } from "./tracks.js";
import { fractionOf, readRange } from "./range.js";
import { RANGE_WORDS } from "./words.js";

export interface ProgressBarProps extends DisplayProps {
  /** The caption, shown above the bar. Without one, screen readers say "Progress". Default: none. */
  label?: string;
  /** Hides the caption, but not the value. Screen readers and tests still get `label`. Default: false. */
  hideLabel?: boolean;
  /** How much is done. Leave it out, or pass NaN, for an indeterminate bar. Default: none. */
  value?: number;
  /** The value at which the bar is empty. Default: 0. */
  min?: number;
  /** The value at which the bar is full. Default: 100. */
  max?: number;
  /** Formats the value for the screen and for screen readers. Default: a percentage, shown if there is a `label`. */
  format?: (value: number) => string;
}

const FRAMES = 16;
/** The share of the track that an indeterminate bar covers. */
const SWEEP = 0.3;

/** A progress bar. Without a `value`, it is indeterminate. */
export function ProgressBar(props: ProgressBarProps): JSX.Element {
  const { theme } = useComponent("ProgressBar");
  const locale = useLocale(props);
  const word = useWords(RANGE_WORDS);
  const [self, setSelf] = createResponderRef();
  const range = createStrictMemo(() => readRange("ProgressBar", props));
  const format = createStrictMemo(() => readFunction("ProgressBar", "format", props.format));
  const value = createMemo(() => {
    const given = props.value ?? NaN;
    return isNaN(given) ? undefined : clamp(given, range().min, range().max);
  });

  function text(): string | undefined {
    const done = value();
    if (done === undefined) return undefined;
    const custom = format();
    if (custom) return custom(done);
    const fraction = fractionOf(done, range());
    // Never 100% while something is left.
    return `${Math.min(Math.round(fraction * 100), fraction < 1 ? 99 : 100)}%`;
  }

  function filled(): [from: number, to: number] {
    const done = value();
    if (done !== undefined) return [0, fractionOf(done, range())];
    const from = (1 - SWEEP) * Math.abs(1 - (2 * ((frame() + FRAMES * 0.75) % FRAMES)) / FRAMES);
    return [from, from + SWEEP];
  }

  const draw: EventHandler<"render"> = ({ graphics, width, height }) => {
    const [from, to] = filled();
    const { colors, sizes, bevel } = theme();
    const x = locale().direction === "rtl" ? 1 - to : from;
    if (theme().monochrome) return drawMeter(graphics, width, height, [x, x + to - from]);
    const fill = self().enabled ? graphics.readable(colors.accent) : colors.disabledText;
    const { radius } = sizes;
    const isInRow = self().enabled && fill !== colors.accent;
    if (isInRow) drawFaintTrack(graphics, width, height, { fill });
    else graphics.rect(0, 0, width, height, { fill: bevel ? colors.field : colors.divider });
    graphics.rect(x * width, 0, (to - from) * width, height, { fill, radius });
  };

  const bar = (
    <Responder
      component="ProgressBar"
      role="progressbar"
      label={word("progressName")}
      aria={{ valuemin: range().min, valuemax: range().max, valuenow: value(), valuetext: text() }}
      justify="center"
      gap={theme().sizes.space / 2}
      minWidth={theme().sizes.row}
      color="mutedText"
      disabledStyle={DISABLED}
      rest={props}
      ref={setSelf}
    >
      <Caption
        name={captionOf(props)}
        value={props.label || props.format ? text() : undefined}
        fontSize={theme().sizes.smallFont}
      />
      <Responder
        part
        height={theme().sizes.space * (theme().monochrome ? 3 : theme().bevel ? 1.5 : 1)}
        radius={theme().sizes.radius}
        borderColor={theme().colors.outline}
        borderWidth={theme().bevel ? 1 : 0}
        onRender={draw}
      />
    </Responder>
  );
  const frame = createAnimation(FRAMES, () => value() === undefined && self().visible);
  return bar;
}
