import { createMemo, createSignal, type JSX } from "solid-js";
import {
  createStrictMemo,
  Responder,
  useLocale,
  useWords,
  type Color,
  type DisplayProps,
  type EventHandler,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { readChoice, readFunction } from "../behaviours/check-props.js";
import { drawAxes } from "./axes.js";
import { Legend } from "./legend.js";
import { useNumbers } from "./numbers.js";
import { penFor } from "./pen.js";
import { drawBars, drawLines, type Plot } from "./plot.js";
import { checkLimits, scaleFor, type Extent } from "./scale.js";
import { hasValues, readTable, type ChartData, type ChartSeries } from "./series.js";
import { summaryOf } from "./summary.js";
import { CHART_WORDS } from "./words.js";

export interface ChartProps extends DisplayProps {
  /** The chart's title, shown above it. Without one, screen readers say "Chart". Default: none. */
  label?: string;
  /** Hides the title. Screen readers and tests still get `label`. Default: false. */
  hideLabel?: boolean;
  /** Whether to draw lines or bars. Default: "line". */
  type?: "line" | "bar";
  /** The values of a single series. Default: none. */
  data?: ChartData;
  /** The colour of `data`. Default: the theme's `accent`. */
  color?: Color;
  /** Several series, instead of `data`. They get a legend. Default: none. */
  series?: readonly ChartSeries[];
  /** The x-axis labels, one for each value. Those that do not fit are skipped. Default: none. */
  labels?: readonly string[];
  /** Shows only this many of the latest values, and keeps room for that many, so that live data scrolls. Default: all. */
  points?: number;
  /** The bottom of the y axis. Default: a round number below the data, and for bars at most 0. */
  min?: number;
  /** The top of the y axis. Default: a round number above the data, and for bars at least 0. */
  max?: number;
  /** Formats a value for the y axis and for screen readers. Default: the locale's number format. */
  format?: (value: number) => string;
  /** Set to `false` for a sparkline, with no scale, grid lines or labels. Default: true. */
  axes?: boolean;
  /** The description for screen readers. Default: a summary of the data. */
  description?: string;
}

/** A chart's default size, in multiples of the theme's row height. */
const WIDTH = 6;
const HEIGHT = 3.2;

/** A line chart, bar chart or sparkline. */
export function Chart(props: ChartProps): JSX.Element {
  const { theme } = useComponent("Chart");
  const locale = useLocale(props);
  const word = useWords(CHART_WORDS);
  const numbers = useNumbers();
  const table = createStrictMemo(() => readTable(props));
  const limits = createStrictMemo(() => checkLimits("Chart", props));
  const format = createStrictMemo(() => readFunction("Chart", "format", props.format));
  const type = createStrictMemo(() => readChoice("Chart", "type", props.type ?? "line", ["line", "bar"]));
  const labels = createStrictMemo(() => {
    const given: unknown = props.labels;
    if (given === undefined) return undefined;
    if (Array.isArray(given) && given.every((each) => typeof each === "string")) return given.slice();
    throw new Error("<Chart> got labels that are not all text. Give an array of strings.");
  });
  const lineWidth = () => (theme().compact ? 1 : 2);

  /** Without axes there are no ticks to end on, so the data takes all the height. */
  function barePlot(extent: Extent, width: number, height: number): Plot {
    const { min = extent.min, max = extent.max } = limits();
    const inset = type() === "line" ? lineWidth() - 1 : 0;
    return {
      area: { x: inset, y: inset, width: width - 2 * inset, height: height - 2 * inset },
      scale: min < max ? { min, max } : scaleFor(extent, limits(), 4),
      rightToLeft: locale().direction === "rtl",
    };
  }

  const draw: EventHandler<"render"> = ({ graphics, width, height }) => {
    const shown = table().series.filter(hasValues);
    if (shown.length === 0) {
      const style = { fontSize: theme().sizes.smallFont, color: graphics.readable("mutedText") };
      graphics.rect(0, 0, width, height, { stroke: "divider", radius: theme().sizes.radius });
      return graphics.text(word("chartEmpty"), width / 2, height / 2, {
        ...style,
        align: "center",
        baseline: "middle",
      });
    }
    const ends = shown.reduce<number[]>(
      (all, { min, max }) => all.concat(min, max),
      type() === "bar" ? [0] : [],
    );
    const extent = { min: Math.min(...ends), max: Math.max(...ends) };
    const pen = penFor(graphics, theme());
    const custom = format();
    const axes = {
      type: type(),
      table: table(),
      extent,
      limits: limits(),
      labels: labels(),
      writeTicks: (values: readonly number[]) =>
        custom ? values.map((value) => custom(value)) : numbers.ticks(values),
      theme: theme(),
      rightToLeft: locale().direction === "rtl",
    };
    const plot =
      props.axes === false ? barePlot(extent, width, height) : drawAxes(graphics, pen, axes, width, height);
    if (plot.area.width < 1 || plot.area.height < 1) return;
    if (type() === "bar") drawBars(pen, table(), plot);
    else drawLines(pen, table(), plot, lineWidth());
  };

  const contentSize = createMemo(() => {
    const { row } = theme().sizes;
    const height = Math.round(props.axes === false ? row : row * HEIGHT);
    return { widthWithin: (available: number) => Math.min(available, row * WIDTH), heightAt: () => height };
  });
  const [legendHeight, setLegendHeight] = createSignal(0);
  const description = () =>
    props.description ?? summaryOf(table(), { labels: labels(), format: format() ?? numbers.reading, word });

  return (
    <Responder
      component="Chart"
      role="img"
      label={word("chartName")}
      aria={{ description: description() }}
      shrink={props.grow ? true : undefined}
      minHeight={
        props.grow && props.axes !== false
          ? Math.min(props.height ?? Infinity, legendHeight() + theme().sizes.row * 2)
          : undefined
      }
      rest={props}
    >
      <Legend
        title={props.hideLabel ? undefined : props.label}
        type={type()}
        series={table().series.length > 1 ? table().series : []}
        lineWidth={lineWidth()}
        onHeight={setLegendHeight}
      />
      <Responder part grow shrink minHeight={0} contentSize={contentSize()} onRender={draw} />
    </Responder>
  );
}
