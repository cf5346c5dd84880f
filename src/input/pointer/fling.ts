import { clamp } from "../../engine/geometry/rect.js";
import type { Application } from "../../engine/runtime/application.js";
import type { Cancel } from "../../engine/runtime/host.js";

/** The speed is that of the last so many milliseconds. */
const SAMPLE_TIME = 100;
/** In pixels a millisecond. */
const SLOWEST_START = 0.3;
const SLOWEST = 0.03;
const FASTEST = 4;
/** The milliseconds in which the speed falls to about a third. */
const DECAY = 300;
const STEP_TIME = 16;

/** Follows a finger along one axis, and lets what it scrolled run on after it has lifted. */
export function createFling({ host, timers }: Application) {
  let samples: { time: number; position: number }[] = [];
  let cancel: Cancel | undefined;

  return {
    note(position: number): void {
      const time = host.clock.now();
      samples = [...samples.filter((each) => each.time >= time - SAMPLE_TIME), { time, position }];
    },

    /** `move` gets the distance that the finger would have gone, and returns whether to go on. */
    start(move: (distance: number) => boolean): void {
      let time = host.clock.now();
      const [first] = samples.filter((each) => each.time >= time - SAMPLE_TIME);
      const last = samples[samples.length - 1];
      if (!first || !last || first.time === time) return;
      let speed = clamp((last.position - first.position) / (time - first.time), -FASTEST, FASTEST);
      let owed = 0;
      function step(): void {
        const kept = Math.exp((time - host.clock.now()) / DECAY);
        time = host.clock.now();
        owed += speed * DECAY * (1 - kept);
        speed *= kept;
        const distance = Math.round(owed);
        owed -= distance;
        const goesOn = (distance === 0 || move(distance)) && Math.abs(speed) > SLOWEST;
        cancel = goesOn ? timers.setTimeout(step, STEP_TIME) : undefined;
      }
      if (Math.abs(speed) > SLOWEST_START) cancel = timers.setTimeout(step, STEP_TIME);
    },

    /** Returns whether something was running on. */
    stop(): boolean {
      const wasRunning = cancel !== undefined;
      cancel?.();
      cancel = undefined;
      samples = [];
      return wasRunning;
    },
  };
}
