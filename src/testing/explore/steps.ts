import type { Key } from "../../engine/events/keys.js";
import type { KeyPath } from "./exploration.js";

/** A key to tap, or milliseconds to wait. */
export type Step = Key | number;

export const OPPOSITE_ARROW: Partial<Record<Step, Key>> = {
  up: "down",
  down: "up",
  left: "right",
  right: "left",
};

export const isWait = (step: Step | undefined): step is number => typeof step === "number";

export const keyCount = (steps: readonly Step[]): number => steps.filter((step) => !isWait(step)).length;

export function toKeyPath(steps: readonly Step[]): KeyPath {
  const keys: Key[] = [];
  const waits: Record<number, number> = {};
  for (const step of steps) {
    if (isWait(step)) waits[keys.length] = (waits[keys.length] ?? 0) + step;
    else keys.push(step);
  }
  return keys.length < steps.length ? { keys, waits } : { keys };
}
