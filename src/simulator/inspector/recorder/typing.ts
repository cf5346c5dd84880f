import type { ResponderEvent } from "../../../engine/events/events.js";
import type { Key } from "../../../engine/events/keys.js";
import type { Application } from "../../../engine/runtime/application.js";
import type { Responder } from "../../../engine/tree/responder.js";
import type { Observer } from "../monitor.js";
import { actionOfEdit } from "./edits.js";
import { intercept } from "./intercept.js";
import type { Step, TextState } from "./recording.js";
import type { Timeline } from "./timeline.js";

export type Typing = ReturnType<typeof recordTyping>;

const textOf = (field: Responder) => field.props.textInput?.text ?? "";

/** What an edit left in a field. The applet may have emptied or removed it at once, as it does with a complete PIN. */
function resultOf(field: Responder, before: string, attempted: string | undefined): string {
  const isGone = !field.attached || (before !== "" && textOf(field) === "");
  return isGone && attempted !== undefined && attempted.length > before.length ? attempted : textOf(field);
}

/** Records the system's text input, and marks every step that types, so that a password can be left out. */
export function recordTyping(timeline: Timeline, application: Application) {
  const { tree, dispatcher } = application;
  const focusedField = () => (tree.focusTarget?.props.textInput ? tree.focusTarget : undefined);
  let beforeComposition: TextState | undefined;
  /** The step whose edit the test makes by itself. */
  let skippedAfter: Step | undefined;
  let choosesSymbol = false;
  /** What the current step has done to the field. */
  let seen: { isTaken?: boolean; submits?: boolean; text?: string } = {};

  /** Runs a step's work. `isTyping` then says whether it belongs to the typing. */
  function trackTyping<Result>(step: Step, work: () => Result, isTyping: () => boolean): Result {
    const field = focusedField();
    if (!field) return work();
    const before = step.typing?.before ?? textOf(field);
    const hadRing = application.linear && application.closeDock;
    seen = {};
    const result = work();
    if (!isTyping()) return result;
    const after = seen.submits ? before : resultOf(field, before, seen.text);
    step.typing = { field, before, after };
    if (hadRing && seen.submits) step.leavesBy = "submit";
    else if (hadRing && after === before && !application.closeDock) step.leavesBy = "done";
    return result;
  }

  function onEdit({ text, anchor, caret, composing }: ResponderEvent<"text-edit">, field: Responder): void {
    const from = beforeComposition ?? field.props.textInput;
    const isSkipped = skippedAfter !== undefined && skippedAfter === timeline.steps.at(-1);
    if (isSkipped && skippedAfter?.typing) skippedAfter.typing.after = text;
    skippedAfter = undefined;
    const action = from && !composing && !isSkipped && actionOfEdit(from, { text, anchor, caret });
    const step = isSkipped ? timeline.add({ kind: "none" }) : timeline.begin(action || { kind: "none" });
    if (action) {
      const typing = (step.typing = { field, before: from.text, after: text });
      application.afterEvent(() => (typing.after = resultOf(field, from.text, text)));
    }
    beforeComposition = composing ? from : undefined;
  }

  // The keypad is told of an edit first and reads the clock, so the clock must be current by then.
  intercept(timeline, application.keypad, "noteTyping", (call) => (timeline.catchUp(), call()));

  const invoke = dispatcher.invoke.bind(dispatcher);
  dispatcher.invoke = (field, event, ...rest) => {
    if (timeline.isNested() || timeline.isOver()) {
      if (event.type === "text-edit") seen.text = event.text;
    } else if (event.type === "text-edit") onEdit(event, field);
    else if (event.type === "text-select" && !beforeComposition) {
      const step = timeline.begin({ kind: "select", to: { ...event, text: "" } });
      step.typing = { field, before: textOf(field), after: textOf(field) };
    }
    return invoke(field, event, ...rest);
  };

  const observer: Observer = {
    onHandler(event, responder, result) {
      if (event.type !== "key" || result === "unhandled" || !responder.props.textInput) return;
      // Select submits the text, unless it takes a symbol for it.
      seen.isTaken = event.key !== "select" || choosesSymbol;
      choosesSymbol = /^(decimal|numeric|tel)$/.test(responder.props.textInput.inputMode ?? "")
        ? false
        : event.key === "*" || (choosesSymbol && /^(up|down|left|right)$/.test(event.key));
    },
    onDispatch(event) {
      if (event.type === "key" && /^\d$/.test(event.key))
        seen.text = (focusedField()?.props.textInput?.text ?? "") + event.key;
      if (event.type === "key" && event.key === "select" && application.closeDock) seen.submits = true;
    },
  };

  return {
    observer,
    isComposing: () => beforeComposition !== undefined,
    skipEdit: () => void (skippedAfter = timeline.steps.at(-1)),

    noteKey<Result>(step: Step, key: Key, work: () => Result): Result {
      // The turns of an encoder's ring of keys would reveal a password, so they count as typing.
      const turnsRing =
        Boolean(application.linear && application.closeDock) && /^(up|down|select)$/.test(key);
      return trackTyping(step, work, () => key.length === 1 || turnsRing || Boolean(seen.isTaken));
    },

    /** Holding an encoder's button opens the softkeys, which is no typing. */
    noteRelease<Result>(down: Step, up: Step, isLongSelect: boolean, work: () => Result): Result {
      if (isLongSelect && application.linear) {
        for (const step of timeline.steps.slice(timeline.steps.indexOf(down)))
          if ("key" in step.action && step.action.key === "select") step.typing = undefined;
        return work();
      }
      const { typing } = down;
      if (!typing) return work();
      // A release can type only on an encoder's ring of keys, or after a long press.
      if (application.closeDock || textOf(typing.field)) {
        up.typing ??= { field: typing.field, before: typing.after, after: typing.after };
        return trackTyping(up, work, () => true);
      }
      up.typing ??= { ...typing };
      if ("key" in up.action && up.action.key === "clear") up.typing.after = "";
      return work();
    },

    /** Marks a tap on the on-screen keys as typing, except on Done and submit, which reveal nothing. */
    notePointer<Result>(steps: readonly Step[], work: () => Result): Result {
      const last = steps.at(-1) as Step;
      const isOnKeypad = application.closeDock && !application.linear;
      const result = trackTyping(
        last,
        work,
        () => !isOnKeypad || Boolean(application.closeDock && !seen.submits),
      );
      const { typing } = last;
      for (const step of steps) step.typing ??= typing && { ...typing, after: typing.before };
      return result;
    },
  };
}
