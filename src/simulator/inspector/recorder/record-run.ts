import type { Application } from "../../../engine/runtime/application.js";
import type { Responder } from "../../../engine/tree/responder.js";
import type { Observer } from "../monitor.js";
import { recordGestures } from "./gestures.js";
import { intercept } from "./intercept.js";
import { recordKeys } from "./keys.js";
import { quote } from "./literals.js";
import type { Timeline } from "./timeline.js";
import { recordTyping } from "./typing.js";

/** The longest that keys are kept from a dialog which has opened by itself, in milliseconds. */
const STRAY_TIME = 5000;

export type RecordedRun = ReturnType<typeof recordRun>;

/** Records all that the host does to one start of the applet. */
export function recordRun(timeline: Timeline, application: Application, onCommit: () => void) {
  const { lifecycle, keypad, focus } = application;
  const typing = recordTyping(timeline, application);
  const keys = recordKeys(timeline, application, typing);
  let gestures: ReturnType<typeof recordGestures> | undefined;
  let front: Responder | undefined;
  const reasons = new Set<string>();
  const call = (code: string) => timeline.begin({ kind: "call", code: `applet.${code};` });
  const reasonCode = (reason: string) => (reason === "call" ? "" : quote(reason));

  intercept(timeline, lifecycle, "suspend", (suspend, reason) => {
    if (!reasons.has(reason)) call(`suspend(${reasonCode(reason)})`);
    reasons.add(reason);
    keys.forget();
    suspend();
  });
  intercept(timeline, lifecycle, "resume", (resume, reason) => {
    if (reasons.delete(reason)) call(`resume(${reasonCode(reason)})`);
    resume();
  });
  intercept(timeline, lifecycle, "flip", (flip, open) => {
    call(`flip(${String(open)})`);
    flip();
  });

  // A dialog that opens by itself ignores keys for a moment, so the test must keep the pauses around it.
  const onDialog = keypad.strays.onDialog.bind(keypad.strays);
  keypad.strays.onDialog = (...args) => {
    const lastInput = timeline.steps.map(({ action }) => action.kind !== "settle").lastIndexOf(true);
    timeline.keepPausesFrom(lastInput + 1);
    timeline.keepPausesFor(STRAY_TIME);
    onDialog(...args);
  };

  application.afterCommit.add(() => {
    if (timeline.isOver()) return;
    if (application.pointer) gestures ??= recordGestures(timeline, application, application.pointer, typing);
    // Code that awaits a dialog goes on after it has closed, perhaps with nothing to show for it yet.
    if (!timeline.isCausedByStep()) timeline.within(timeline.settle);
    else if (front?.props.backdrop && !front.attached) queueMicrotask(timeline.settle);
    front = focus.path[1];
    onCommit();
  });

  const observers: Observer[] = [typing.observer, keys.observer];
  return {
    application,
    observers,
    /** Whether a key or the pointer is down, or a character is half composed. */
    isBusy: () => keys.isDown() || typing.isComposing() || Boolean(gestures?.isDown()),
    onExit(): void {
      keys.onExit();
      gestures?.forget();
    },
  };
}
