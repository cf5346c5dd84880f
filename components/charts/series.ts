import { $TRACK } from "solid-js";
import type { Color } from "../../src/index.js";
import { wrongProp } from "../behaviours/check-props.js";
import { rawOf } from "../lists/source.js";
import type { Extent } from "./scale.js";

/** Values at even intervals, in an array, a typed array or a store. `null`, `undefined` and NaN are gaps. */
export type ChartData = ArrayLike<number | null | undefined>;

export interface ChartSeries {
  /** The series' text in the legend, and for screen readers. */
  label: string;
  /** The series' values. */
  data: ChartData;
  /** The series' colour. A monochrome theme uses a pattern instead. Default: the next theme colour. */
  color?: Color;
}

/** A copy of the values that show, with NaN for each gap. Its extent is empty if it has only gaps. */
export interface Series extends Extent {
  readonly label: string;
  readonly color: Color;
  readonly values: Float64Array;
}

export interface SeriesTable {
  readonly series: readonly Series[];
  /** How many places there are along the chart. Each series has a value or a gap in every one. */
  readonly length: number;
  /** The index in the author's data of the first place. It is negative while a live chart fills up. */
  readonly first: number;
}

interface TableProps {
  data?: ChartData;
  series?: readonly ChartSeries[];
  color?: Color;
  points?: number;
}

const COLORS = ["accent", "warning", "success", "danger", "mutedText"];
const MOST_POINTS = 10_000_000;

const refuse = (given: string, remedy: string) => wrongProp("Chart", given, remedy);
const kindOf = (given: unknown) => (given === null ? "null" : Array.isArray(given) ? "array" : typeof given);

/** A store's array is followed as a whole, since a signal for each value would cost far more than the values. */
function listOf(prop: string, data: unknown): ArrayLike<unknown> {
  if (!Array.isArray(data) && !(ArrayBuffer.isView(data) && "length" in data))
    throw refuse(`${prop} of type ${kindOf(data)}`, "an array of numbers");
  Reflect.get(data, $TRACK);
  return rawOf(data) as ArrayLike<unknown>;
}

function copy(prop: string, list: ArrayLike<unknown>, first: number, length: number) {
  const values = new Float64Array(length).fill(NaN);
  let [min, max] = [Infinity, -Infinity];
  for (let index = Math.max(0, first); index < list.length; index++) {
    const value = list[index] ?? NaN;
    if (typeof value !== "number")
      throw refuse(`${prop}[${index}] of type ${kindOf(value)}`, "a number, or null for a gap");
    if (!isFinite(value)) continue;
    values[index - first] = value;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return { values, min, max };
}

/** Checks a Chart's data, and copies the part that shows. */
export function readTable({ data, series, color, points }: TableProps): SeriesTable {
  if (data && series) throw refuse("both data and series", "data for one series, or series for several");
  if (series && !Array.isArray(series)) throw refuse(`series of type ${kindOf(series)}`, "an array");
  if (points !== undefined && !(Number.isInteger(points) && points > 0 && points <= MOST_POINTS))
    throw refuse(`points={${points}}`, `a whole number from 1 to ${MOST_POINTS}`);
  const given: readonly (Partial<ChartSeries> | null)[] = series ?? [{ label: "", data: data ?? [], color }];
  const sources = given.map((each, index) => {
    if (typeof each?.label !== "string")
      throw refuse(`series[${index}] without a label`, '{ label: "Indoors", data: [20, 21] }');
    const prop = series ? `series[${index}].data` : "data";
    const shade = each.color ?? COLORS[index % COLORS.length] ?? "accent";
    return { label: each.label, color: shade, prop, list: listOf(prop, each.data) };
  });
  const longest = sources.reduce((most, { list }) => Math.max(most, list.length), 0);
  const length = points ?? longest;
  const first = longest - length;
  return {
    length,
    first,
    series: sources.map(({ label, color, prop, list }) => ({
      label,
      color,
      ...copy(prop, list, first, length),
    })),
  };
}

export const hasValues = ({ min, max }: Extent): boolean => min <= max;

/** The values of several places that share a pixel or a bar. */
interface Bucket extends Extent {
  readonly first: number;
  readonly last: number;
}

/** Divides values evenly among some buckets, each of which keeps its peaks. One with only gaps is undefined. */
export function bucketsOf(values: Float64Array, count: number): (Bucket | undefined)[] {
  const edge = (index: number) => Math.floor((index * values.length) / count);
  return Array.from({ length: count }, (_, index) => {
    let [min, max, first, last] = [Infinity, -Infinity, NaN, NaN];
    for (let at = edge(index), end = edge(index + 1); at < end; at++) {
      const value = values[at] ?? NaN;
      if (isNaN(value)) continue;
      if (isNaN(first)) first = value;
      last = value;
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    return isNaN(first) ? undefined : { min, max, first, last };
  });
}
