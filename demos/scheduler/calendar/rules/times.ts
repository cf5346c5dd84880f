import { createCache } from "../model/cache.js";
import { DAY, HOUR, MINUTE, modulo, timeOfDay } from "../time/civil.js";
import type { Rule } from "./rule.js";

const UNITS: Partial<Record<Rule["frequency"], number>> = { SECONDLY: 1, MINUTELY: MINUTE, HOURLY: HOUR };

/** The indexes that BYSETPOS picks from a set of this size, in order. */
export function pickedIndexes(positions: readonly number[], size: number): number[] {
  const indexes = positions.map((position) => (position > 0 ? position - 1 : size + position));
  return [...new Set(indexes)].filter((index) => index >= 0 && index < size).sort((a, b) => a - b);
}

/** The seconds, from the start of an hour, minute or day, into which the rule's finer parts expand it. */
function offsetsWithin(unit: number, { by, frequency }: Rule, time: number): number[] {
  const hours = unit > HOUR ? (by.BYHOUR ?? [Math.floor(time / HOUR)]) : [0];
  const minutes = unit > MINUTE ? (by.BYMINUTE ?? [Math.floor(time / MINUTE) % 60]) : [0];
  const seconds = unit > 1 ? (by.BYSECOND?.filter((second) => second < 60) ?? [time % 60]) : [0];
  const offsets = hours.flatMap((hour) =>
    minutes.flatMap((minute) => seconds.map((second) => hour * HOUR + minute * MINUTE + second)),
  );
  if (!by.BYSETPOS || (unit === DAY && frequency !== "DAILY")) return offsets;
  return pickedIndexes(by.BYSETPOS, offsets.length).flatMap((index) => offsets[index] ?? []);
}

function passes(time: number, unit: number, { by }: Rule): boolean {
  if (unit <= HOUR && by.BYHOUR?.includes(Math.floor(time / HOUR)) === false) return false;
  if (unit <= MINUTE && by.BYMINUTE?.includes(Math.floor(time / MINUTE) % 60) === false) return false;
  return unit > 1 || by.BYSECOND?.includes(time % 60) !== false;
}

type TimesByPhase = (phase: number) => readonly number[];

function createTimesByPhase(unit: number, step: number, rule: Rule, time: number): TimesByPhase {
  const offsets = offsetsWithin(unit, rule, time);
  const known = new Map<number, number[]>();
  return (phase) => {
    let times = known.get(phase);
    if (!times) {
      times = [];
      for (let start = phase; start < DAY; start += step) {
        if (passes(start, unit, rule)) for (const offset of offsets) times.push(start + offset);
      }
      known.set(phase, times);
    }
    return times;
  };
}

// The tables of one rule hold up to 86,400 times, so they are shared and few are kept.
const tables = createCache<TimesByPhase>(64);
const NO_TIMES: readonly number[] = [];

/** Makes a function that gives the rule's times on a day that passes it, as seconds from midnight, in order. */
export function createTimesOfDay(rule: Rule, start: number): (day: number) => readonly number[] {
  const { frequency, interval, by } = rule;
  const unit = UNITS[frequency] ?? DAY;
  const time = timeOfDay(start);
  if (unit === DAY && !(by.BYHOUR ?? by.BYMINUTE ?? by.BYSECOND ?? by.BYSETPOS)) {
    const times = [time];
    return () => times;
  }
  const step = unit === DAY ? DAY : unit * interval;
  const key = JSON.stringify([
    frequency,
    step,
    time % unit,
    by.BYHOUR,
    by.BYMINUTE,
    by.BYSECOND,
    by.BYSETPOS,
  ]);
  const createTable = () => createTimesByPhase(unit, step, rule, time);
  return (day) => {
    const phase = modulo(start - (time % unit) - day * DAY, step);
    return phase < DAY ? tables(key, createTable)(phase) : NO_TIMES;
  };
}
