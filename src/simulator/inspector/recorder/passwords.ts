import type { Responder } from "../../../engine/tree/responder.js";
import { quote } from "./literals.js";
import type { Action, Step } from "./recording.js";
import { STAND_IN } from "./secrets.js";

const EMPTY_FIELD = 'fireEvent.input(document.activeElement!, { target: { value: "" } });';

/** An encoder's ring of keys opens on Done, and its submit key is one step up. */
const LEAVING: Record<NonNullable<Step["leavesBy"]>, Action[]> = {
  done: [{ kind: "press", key: "select" }],
  submit: [
    { kind: "press", key: "up" },
    { kind: "press", key: "select" },
  ],
};

/** Replaces each run of typing in a secret field by one step that types a constant. This hides the keys and their rhythm. */
export function withoutPasswords(steps: readonly Step[], fields: ReadonlySet<Responder>) {
  /** The constant and the value that stand for each password. */
  const standIns = new Map<string, { name: string; code: string }>();
  const result: Step[] = [];
  let run: Step[] = [];

  function typingCode(text: string, field: Responder): string {
    const count = standIns.size;
    const suffix = count > 0 ? String(count + 1) : "";
    // A PIN submits on its last digit, so its stand-in has the same length. Different PINs get different stand-ins.
    const { letters, inputMode = "" } = field.props.textInput ?? {};
    const isPin = !letters || /^(decimal|numeric|tel)$/.test(inputMode);
    const digits = Array.from(text, (_, index) => quote(String((index + count + 1) % 10)));
    const id = `${String(isPin)} ${text}`;
    const { name, code } = standIns.get(id) ?? {
      name: (isPin ? "PIN" : "PASSWORD") + suffix,
      code: isPin ? `[${digits.join(", ")}] as const` : quote(STAND_IN + suffix),
    };
    standIns.set(id, { name, code });
    return isPin ? `applet.press(...${name});` : `applet.type(${name});`;
  }

  function endRun(): void {
    const [first, ...rest] = run;
    const typed = run.flatMap((step) => step.typing ?? []);
    const leavesBy = run.at(-1)?.leavesBy;
    run = [];
    if (!first?.typing) return;
    const { time } = first;
    const { field, before } = first.typing;
    const after = typed.at(-1)?.after;
    const changed = typed.some((each) => each.after !== before);
    const codes = changed ? [before && EMPTY_FIELD, after && typingCode(after, field)] : [];
    const pause = rest.reduce((sum, step) => sum + (step.needsPause ? step.pause : 0), 0);
    const typing = codes.flatMap((code): Action[] => (code ? [{ kind: "call", code }] : []));
    const following: Action[] = [
      ...(leavesBy ? LEAVING[leavesBy] : []),
      rest.filter(({ action }) => action.kind === "settle").at(-1)?.action ?? { kind: "none" },
    ];
    // The pauses go before the typing, so that timers which the last key starts still run for their full time.
    result.push(
      { ...first, action: { kind: "none" } },
      { action: { kind: "none" }, time, pause, needsPause: pause > 0 },
      ...[...typing, ...following].map((action) => ({ action, time, pause: 0, needsPause: false })),
    );
  }

  function isBetweenKeys(index: number): boolean {
    let next = index;
    while (!steps[next]?.typing && /^(settle|none)$/.test(steps[next]?.action.kind ?? "")) next++;
    return steps[next]?.typing?.field === run[0]?.typing?.field;
  }

  for (const [index, step] of steps.entries()) {
    const { typing } = step;
    const isSecret = typing !== undefined && fields.has(typing.field);
    const last = run.filter((each) => each.typing).at(-1)?.typing;
    // The applet itself has changed the text, if it is not what the last step left.
    if (isSecret && (typing.field !== last?.field || (last.after && !typing.before))) endRun();
    // A pause or a wait for promises after the typing is not part of it.
    if (!isSecret && !isBetweenKeys(index)) endRun();
    if (isSecret || run.length > 0) run.push(step);
    else result.push(step);
    if (step.leavesBy) endRun();
  }
  endRun();
  return { steps: result, standIns: Array.from(standIns.values()) };
}
