import { createMemo, type JSX } from "solid-js";
import {
  clamp,
  createResponderRef,
  createStrictMemo,
  Label,
  Responder,
  useWords,
  type Color,
  type DisplayProps,
  type EventHandler,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { readFunction, readSize } from "../behaviours/check-props.js";
import { DIAL_ASPECT, drawDial } from "./dial.js";
import { useNumbers } from "./numbers.js";
import { checkLimits } from "./scale.js";
import { CHART_WORDS } from "./words.js";
import { readZones, zoneOf, type GaugeZone } from "./zones.js";

export interface GaugeProps extends DisplayProps {
  /** The gauge's caption, shown below it. Without one, screen readers say "Gauge". Default: none. */
  label?: string;
  /** Hides the caption. Screen readers and tests still get `label`. Default: false. */
  hideLabel?: boolean;
  /** The value to show. For `undefined`, `null` or NaN, the gauge shows a dash. Default: none. */
  value?: number | null;
  /** The value at the start of the dial. Default: 0. */
  min?: number;
  /** The value at the end of the dial. Default: 100. */
  max?: number;
  /** Formats the value for the screen and for screen readers. Default: the locale's number format. */
  format?: (value: number) => string;
  /** Shows a needle on a scale, in place of an arc that fills. Default: false. */
  needle?: boolean;
  /** Ranges to mark as coloured bands around the rim. Default: none. */
  zones?: readonly GaugeZone[];
  /** The colour of the arc or the needle, while the value is in no zone. Default: the theme's `accent`. */
  color?: Color;
  /**
   * The width of the dial, in pixels. If you set `width`, `height` or `grow`, the dial fits that space. Default:
   * the height of 3 menu rows, or 4 in a monochrome theme.
   */
  size?: number;
}

/** A round gauge that shows one measurement. */
export function Gauge(props: GaugeProps): JSX.Element {
  const { theme } = useComponent("Gauge");
  const word = useWords(CHART_WORDS);
  const [self, setSelf] = createResponderRef();
  const numbers = useNumbers();
  const format = createStrictMemo(() => readFunction("Gauge", "format", props.format));
  const zones = createStrictMemo(() => readZones(props.zones));
  const range = createStrictMemo(() => {
    const limits = { min: props.min ?? 0, max: props.max ?? 100 };
    checkLimits("Gauge", limits);
    return limits;
  });
  const value = createStrictMemo(() => {
    const given: unknown = props.value ?? NaN;
    if (typeof given === "number") return isFinite(given) ? given : NaN;
    throw new Error(`<Gauge> got value of type ${typeof given}. Give a number, or null for no reading.`);
  });
  const size = createStrictMemo(() =>
    Math.round(readSize("Gauge", props.size ?? theme().sizes.row * (theme().monochrome ? 4 : 3))),
  );
  const contentSize = createMemo(() => {
    const most = size();
    return {
      widthWithin: (available: number) => Math.min(available, most),
      heightAt: (width: number) => Math.ceil(Math.min(width, most) * DIAL_ASPECT),
    };
  });
  // Spare height goes around the dial and its label, and not between them.
  const highest = () => Math.ceil(self().bounds.width * DIAL_ASPECT) || undefined;
  const zone = () => zoneOf(value(), zones());
  const text = () => (isNaN(value()) ? undefined : (format() ?? numbers.reading)(value()));

  const draw: EventHandler<"render"> = ({ graphics, width, height }) => {
    const dial = {
      range: range(),
      value: value(),
      text: text() ?? "–",
      color: zone()?.color ?? props.color ?? "accent",
      zones: zones(),
      needle: Boolean(props.needle),
      writeTicks: numbers.ticks,
      theme: theme(),
    };
    drawDial(graphics, dial, width, height);
  };

  return (
    <Responder
      component="Gauge"
      role="meter"
      label={word("gaugeName")}
      aria={{
        valuemin: range().min,
        valuemax: range().max,
        // A meter must have a value within its range. The text has the true one.
        valuenow: isNaN(value()) ? range().min : clamp(value(), range().min, range().max),
        valuetext: [text() ?? word("chartEmpty"), zone()?.label].filter(Boolean).join(", "),
      }}
      justify="center"
      shrink={props.grow ? true : undefined}
      minHeight={props.grow ? Math.min(props.height ?? Infinity, theme().sizes.row * 2) : undefined}
      rest={props}
      ref={setSelf}
    >
      <Responder
        part
        grow
        shrink
        minHeight={0}
        maxHeight={highest()}
        color="text"
        contentSize={contentSize()}
        onRender={draw}
      />
      <Label
        part
        aria={{ hidden: true }}
        hidden={props.hideLabel || !props.label}
        lines={1}
        textAlign="center"
        fontSize={theme().sizes.smallFont}
        color="mutedText"
      >
        {props.label}
      </Label>
    </Responder>
  );
}
