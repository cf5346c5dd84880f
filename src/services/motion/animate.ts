import type { Cancel } from "../../engine/runtime/host.js";
import type { Stage } from "../../solid/stage.js";

const EASINGS = {
  linear: (time: number) => time,
  "ease-in": (time: number) => time ** 3,
  "ease-out": (time: number) => 1 - (1 - time) ** 3,
  "ease-in-out": (time: number) => (time < 0.5 ? 4 * time ** 3 : 1 - 4 * (1 - time) ** 3),
  overshoot: (time: number) => 1 + 2.7 * (time - 1) ** 3 + 1.7 * (time - 1) ** 2,
};

/** The name of an easing curve, or a function from elapsed time to progress. Both run from 0 to 1. */
export type Easing =
  "linear" | "ease-in" | "ease-out" | "ease-in-out" | "overshoot" | ((time: number) => number);

export interface Timing {
  /** The length of the animation, in milliseconds. Default: 200. */
  readonly duration?: number;
  /** The easing curve. "ease-out" starts at full speed, so a key press shows at once. Default: "ease-out". */
  readonly easing?: Easing;
}

export function checkTiming(user: string, { duration = 0, easing = "linear" }: Timing): void {
  if (!(typeof duration === "number" && duration >= 0 && duration < Infinity))
    throw new Error(`${user} got the duration ${String(duration)}. Give milliseconds, 0 or more.`);
  const names = Object.keys(EASINGS);
  if (typeof easing !== "function" && names.indexOf(easing) < 0)
    throw new Error(
      `${user} got the easing ${JSON.stringify(easing)}. Give a function, or one of ${names.join(", ")}.`,
    );
}

/** On a Cloud Phone every frame costs the user data. */
export const mayAnimate = ({ application, platform }: Stage): boolean =>
  !application.skipsAnimation &&
  !application.lifecycle.suspended &&
  platform !== "cloud-phone" &&
  !(typeof matchMedia === "function" && matchMedia("(prefers-reduced-motion: reduce)").matches);

const LONGEST_FIRST_FRAME = 25;

interface Animation {
  /** Called at the start and in each frame, but not at the end. Returning false ends it. */
  readonly onStep: (progress: number) => unknown;
  readonly onDispose: () => void;
}

/** Runs an animation on the application's clock. Returns the function that ends it at once, as suspending does. */
export function animate({ application }: Stage, timing: Timing, { onStep, onDispose }: Animation): Cancel {
  const { timers, frames, lifecycle } = application;
  const { duration = 200, easing = "ease-out" } = timing;
  const ease = typeof easing === "function" ? easing : EASINGS[easing];
  let start = timers.now();
  let steps = 0;

  function step(): void {
    // Building and first painting what moves can take a slow handset most of the duration, so that does not count.
    if (steps < 3) start = Math.max(start, timers.now() - LONGEST_FIRST_FRAME * steps++);
    const time = (timers.now() - start) / duration;
    let goesOn = false;
    try {
      goesOn = time < 1 && onStep(ease(time)) !== false;
    } finally {
      if (!goesOn) end();
    }
  }

  function end(): void {
    if (!lifecycle.followers.delete(end)) return;
    stop();
    onDispose();
  }

  const stop = frames.add(step);
  lifecycle.followers.add(end);
  step();
  return end;
}
