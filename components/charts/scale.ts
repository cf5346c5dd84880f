import { clamp } from "../../src/index.js";
import { readFinite, wrongProp } from "../behaviours/check-props.js";

export interface Extent {
  readonly min: number;
  readonly max: number;
}

interface Scale extends Extent {
  /** Round values within it, from the least. */
  readonly ticks: readonly number[];
}

export type WriteTicks = (values: readonly number[]) => string[];

/** Refuses limits that make no sense. Either may be left out. */
export function checkLimits(component: string, { min, max }: Partial<Extent>): Partial<Extent> {
  if (min !== undefined) readFinite(component, "min", min);
  if (max !== undefined) readFinite(component, "max", max);
  if (min !== undefined && max !== undefined && min >= max)
    throw wrongProp(component, `min={${min}} and max={${max}}`, "a max that is above min");
  return { min, max };
}

/** How far along it a value lies, from 0 to 1. The halves keep the widest ranges from overflowing. */
export const shareOf = (value: number, { min, max }: Extent): number =>
  clamp((value / 2 - min / 2) / (max / 2 - min / 2), 0, 1) || 0;

/** Values that differ by less than this share of their size count as one. */
const RESOLUTION = 1e-11;
/** A value counts as on a tick if it is within this fraction of a step. */
const TOLERANCE = 1e-4;

const finite = (value: number) => clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE);
const tidy = (value: number) => finite(Number(value.toPrecision(14)));

/** The data's extent within the limits that are given, opened up if it is a single value. */
function widened(data: Extent, limits: Partial<Extent>): Extent {
  const min = limits.min ?? Math.min(data.min, limits.max ?? Infinity);
  const max = limits.max ?? Math.max(data.max, min);
  if (max - min > Math.max(Math.abs(min) * RESOLUTION, 1e-300)) return { min, max };
  const margin = Math.abs(min) > 1e-290 ? Math.abs(min) / 10 : 1;
  // If all the values are 0, they lie along the bottom of the chart.
  const below = min === 0 && limits.max === undefined ? 0 : margin;
  return { min: limits.min ?? finite(min - below), max: limits.max ?? finite(max + margin) };
}

/**
 * Chooses a scale of at most `steps` steps, each 1, 2 or 5 times a power of ten. An end with no limit is on a
 * tick.
 */
export function scaleFor(data: Extent, limits: Partial<Extent>, steps: number, write?: WriteTicks): Scale {
  const { min, max } = widened(data, limits);
  const finest = 10 ** Math.floor(Math.log10((max / 2 - min / 2) / steps) + Math.log10(2));
  // A format that rounds would give ticks between its units the wrong numbers.
  const hasDistinctLabels = (step: number) =>
    !write || new Set(write([0, 1, 2].map((at) => tidy((Math.floor(min / step) + at) * step)))).size === 3;
  const power = [1, 10, 100, 1000].map((times) => finest * times).find(hasDistinctLabels) ?? finest;
  for (const factor of [1, 2, 5, 10, 20, 50]) {
    const step = power * factor;
    const first = limits.min === undefined ? Math.floor(min / step + TOLERANCE) : min / step;
    const last = limits.max === undefined ? Math.ceil(max / step - TOLERANCE) : max / step;
    if (!(last - first <= steps + TOLERANCE && last > first)) continue;
    const start = Math.ceil(first - TOLERANCE);
    const length = Math.floor(last + TOLERANCE) - start + 1;
    const ticks = Array.from({ length }, (_, index) => tidy((start + index) * step) + 0);
    const ends = {
      min: limits.min ?? Math.min(min, tidy(first * step)),
      max: limits.max ?? Math.max(max, tidy(last * step)),
    };
    return { ...ends, ticks: length > 1 ? ticks : [ends.min, ends.max] };
  }
  return { min, max, ticks: [min, max] };
}

/** Keeps every nth tick, including both ends, so that there are at most `steps` steps. */
export function thinned(ticks: readonly number[], steps: number): number[] {
  const all = ticks.length - 1;
  let stride = 1;
  while (all % stride !== 0 || all / stride > steps) stride++;
  return ticks.filter((_, index) => index % stride === 0);
}
