import { untrack } from "solid-js";
import type { Clock } from "../../../engine/runtime/host.js";
import type { Checkpoint } from "./assertions.js";
import type { Action, Step } from "./recording.js";
import { createSteppedClock } from "./stepped-clock.js";

/** How many frames the test kit runs for an action, where that is not one. */
const FRAMES_PER_ACTION: Partial<Record<Action["kind"], number>> = { settle: 3, none: 0, exit: 0, end: 0 };

export type Timeline = ReturnType<typeof createTimeline>;

/** The steps of a recording and the time between them. It notes which pauses made a difference. */
export function createTimeline(
  steps: Step[],
  realClock: Clock,
  checkpointBefore: (action: Action) => Checkpoint | undefined,
) {
  let lastTime = 0;
  /** Whether the test must keep the pause since the last step. */
  let needsPause = false;
  let keepsPausesUntil = 0;
  /** How deep the applet's work for a step or a timer is nested. */
  let depth = 0;
  /** How many frames must still run to end the latest step. */
  let framesDue: number | undefined;
  let inOwnFrame = false;
  let isLooping = false;
  let callbacks = 0;
  let isOver = false;

  function keepPausesFrom(index: number): void {
    for (const step of steps.slice(index)) step.needsPause ||= step.pause > 0;
    needsPause = true;
  }

  function within<Result>(work: () => Result): Result {
    depth++;
    try {
      return work();
    } finally {
      depth--;
    }
  }

  const clock = createSteppedClock(realClock, (callback) => {
    const from = steps.length;
    return () => {
      if (!inOwnFrame && !isOver) {
        callbacks++;
        keepPausesFrom(from);
      }
      within(callback);
    };
  });

  /** The kit runs the frame that is due after each thing that it does, which moves a game loop on, so the recording does the same. */
  function runFrames(count: number): void {
    inOwnFrame = true;
    try {
      for (let done = 0; done < count; done++) untrack(() => clock.runFrame());
    } finally {
      inOwnFrame = false;
    }
    isLooping = clock.pending().frames > 0;
  }

  function endStep(): void {
    const count = framesDue;
    if (depth > 0 || count === undefined) return;
    framesDue = undefined;
    runFrames(count);
  }

  /** Begins a step, which lasts until `endStep` or the next promise. */
  function add(action: Action, frames = FRAMES_PER_ACTION[action.kind] ?? 1): Step {
    endStep();
    const pause = clock.now() - lastTime;
    lastTime = clock.now();
    needsPause ||= pause > 0 && (isLooping || lastTime - pause < keepsPausesUntil);
    if (needsPause && depth === 0) runFrames(1);
    const step = {
      action,
      time: performance.now(),
      pause,
      needsPause,
      checkpoint: depth === 0 ? checkpointBefore(action) : undefined,
    };
    steps.push(step);
    needsPause = false;
    framesDue = frames;
    queueMicrotask(endStep);
    return step;
  }

  /** Advances the recording's clock to real time. */
  function catchUp(): void {
    endStep();
    if (depth === 0 && !isOver) clock.catchUp();
  }

  return {
    steps,
    clock,
    add,
    within,
    endStep,
    catchUp,
    keepPausesFrom,
    keepPausesFor: (time: number) => void (keepsPausesUntil = clock.now() + time),
    /** Whether a step or a timer is being handled right now, in which case an input comes from the applet and not the user. */
    isNested: () => depth > 0,
    /** Whether a step or a timer caused the current work. If a promise did, the test needs a `settle()`. */
    isCausedByStep: () => depth > 0 || framesDue !== undefined,
    isLooping: () => isLooping,
    isOver: () => isOver,
    /** How many timers and frames have fired between steps. */
    callbacks: () => callbacks,

    /** Adds a step for something that the user does now. */
    begin(action: Action, frames?: number): Step {
      catchUp();
      return add(action, frames);
    },

    /** Has the test wait for promises here. */
    settle: (): void => {
      if (!isOver && (needsPause || steps.at(-1)?.action.kind !== "settle")) add({ kind: "settle" });
    },

    /** Replaces a step and those after it by one action, such as a key's down and up by a `press`. Their pauses are dropped. */
    mergeInto(step: Step, action: Action): void {
      step.action = action;
      steps.push(...steps.splice(steps.indexOf(step) + 1).filter((each) => each.action.kind === "settle"));
      for (const each of steps.slice(steps.indexOf(step) + 1)) each.needsPause = false;
      lastTime = clock.now();
      needsPause = false;
      framesDue = 0;
      queueMicrotask(endStep);
    },

    finish(): void {
      catchUp();
      add({ kind: "end" });
      isOver = true;
    },
  };
}
