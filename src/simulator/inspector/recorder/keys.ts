import type { Key } from "../../../engine/events/keys.js";
import type { Application } from "../../../engine/runtime/application.js";
import type { Observer } from "../monitor.js";
import { intercept } from "./intercept.js";
import type { Step } from "./recording.js";
import type { Timeline } from "./timeline.js";
import type { Typing } from "./typing.js";

interface Press {
  readonly step: Step;
  /** The timeline's count of fired timers and frames when the key went down. */
  readonly callbacks: number;
  repeats: number;
  isHeld: boolean;
  /** Whether the applet depends on the exact timing of this press. */
  isTimed: boolean;
}

/** Records the keys of one start of the applet. */
export function recordKeys(timeline: Timeline, application: Application, typing: Typing) {
  const { keypad } = application;
  const { steps, clock } = timeline;
  const presses = new Map<Key, Press>();
  const isAlone = ({ step }: Press, key: Key) =>
    steps
      .slice(steps.indexOf(step) + 1)
      .every(({ action }) => action.kind === "settle" || (action.kind === "repeat" && action.key === key));
  /** Whether any timer is pending, apart from the one with which the keypad detects a long press. */
  const hasTimers = ({ isHeld }: Press) => timeline.isLooping() || clock.pending().timers > (isHeld ? 0 : 1);

  intercept(timeline, keypad, "down", (call, key, repeat, hostKey) => {
    const earlier = presses.get(key);
    if (repeat && !earlier) return call();
    const step = timeline.begin({ kind: repeat ? "repeat" : "down", key });
    const press = (repeat && earlier) || {
      step,
      callbacks: timeline.callbacks(),
      repeats: 0,
      isHeld: false,
      isTimed: false,
    };
    presses.set(key, press);
    if (repeat) press.repeats++;
    const outcome = typing.noteKey(step, key, call);
    timeline.endStep();
    press.isTimed ||= hasTimers(press);
    if (outcome !== "text-input" || hostKey === undefined || key === "select") return outcome;
    // The browser edits the field next. The kit's clear makes that edit itself, and any other is recorded as text.
    if (key === "clear") typing.skipEdit();
    else {
      step.action = { kind: "none" };
      presses.delete(key);
    }
    return outcome;
  });

  intercept(timeline, keypad, "up", (call, key, mayTap = true) => {
    const press = presses.get(key);
    if (!press) return call();
    const { step, repeats, isHeld } = press;
    const others = timeline.callbacks() - press.callbacks - Number(isHeld);
    // The kit's `press` and `hold` have their own timing, so they are used only where timing made no difference.
    const isPlain =
      others === 0 &&
      !timeline.isLooping() &&
      (repeats === 0 || (isHeld && !press.isTimed && !hasTimers(press)));
    const merges = mayTap && isPlain && isAlone(press, key);
    if (merges) timeline.mergeInto(step, isHeld ? { kind: "hold", key, repeats } : { kind: "press", key });
    const last = merges ? step : timeline.begin({ kind: mayTap ? "up" : "cancel", key });
    presses.delete(key);
    return typing.noteRelease(step, last, key === "select" && isHeld, call);
  });

  intercept(timeline, keypad, "type", (call, text) => {
    const step = timeline.begin({ kind: "none" });
    const isUsed = call();
    if (isUsed) step.action = { kind: "character", text };
    return isUsed;
  });

  const observer: Observer = {
    onKeyHold(key) {
      const press = presses.get(key);
      if (press) press.isHeld = true;
    },
    onHandler(event, _, result) {
      const press = event.type === "key-hold" && result !== "unhandled" && presses.get(event.key);
      if (press) press.isTimed = true;
    },
  };

  return {
    observer,
    isDown: () => presses.size > 0,
    /** Called when the engine has released every key. */
    forget: () => presses.clear(),
    /** The applet has exited, so it will never see the release of the key that made it exit. */
    onExit(): void {
      for (const [key, press] of presses)
        if (press.repeats === 0 && !press.isHeld && isAlone(press, key))
          press.step.action = { kind: "press", key };
      presses.clear();
    },
  };
}
