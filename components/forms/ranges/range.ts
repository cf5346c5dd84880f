import { clamp } from "../../../src/index.js";
import { readFinite, wrongProp } from "../../behaviours/check-props.js";

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Fills in the defaults, and refuses a range that makes no sense. */
export function readRange(component: string, { min = 0, max = 100, step = 1 }: Partial<Range>): Range {
  readFinite(component, "min", min);
  readFinite(component, "max", max);
  if (min > max) throw wrongProp(component, `min={${min}} and max={${max}}`, "a max that is not below min");
  if (!(Number.isFinite(step) && step > 0)) throw wrongProp(component, `step={${step}}`, "a number above 0");
  return { min, max, step };
}

/** How far along the range a value lies, from 0 to 1. */
export const fractionOf = (value: number, { min, max }: Range): number =>
  max > min ? clamp((value - min) / (max - min), 0, 1) : 0;

function decimalsOf(number: number): number {
  const [digits = "", exponent] = Math.abs(number).toExponential().replace(".", "").split("e");
  return digits.length - 1 - Number(exponent);
}

/** A value counts as on a stop if it is within this fraction of a step. */
const TOLERANCE = 1e-6;
/** The most that old engines' `toFixed` takes. */
const MOST_DECIMALS = 20;

/** The next stop above or below a value. Stops lie whole steps from `min`, or without `snap` from the value, and both ends are stops. */
export function stepFrom(value: number, by: 1 | -1, { min, max, step }: Range, snap = true): number {
  const origin = snap ? min : value;
  const steps = (value - origin) / step;
  const stop = by > 0 ? Math.floor(steps + TOLERANCE) + 1 : Math.ceil(steps - TOLERANCE) - 1;
  return stopAt(origin, stop, { min, max, step });
}

/** The stop nearest to a fraction of the range. */
export function stopNear(fraction: number, range: Range): number {
  const { min, max, step } = range;
  return fraction >= 1 ? max : stopAt(min, Math.round((fraction * (max - min)) / step), range);
}

function stopAt(origin: number, stop: number, { min, max, step }: Range): number {
  const decimals = clamp(Math.max(decimalsOf(origin), decimalsOf(step)), 0, MOST_DECIMALS);
  // Adding 0 turns -0 into 0.
  return clamp(Number((origin + stop * step).toFixed(decimals)), min, max) + 0;
}
