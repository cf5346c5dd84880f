import type { Assertion, Checkpoint } from "./assertions.js";
import { overridesCode, quote } from "./literals.js";
import { withoutPasswords } from "./passwords.js";
import type { Action, Recording, Step } from "./recording.js";
import { respondCode } from "./responses.js";

const MOST_KEYS_ON_A_LINE = 8;
/** How the test kit holds a key. */
const HOLD_TIME = 500;
const REPEAT_TIME = 100;

const holdTime = (repeats: number) => HOLD_TIME + repeats * REPEAT_TIME;

/** `run` is all the actions that share the line, ending in this one. */
function codeOf(action: Action, run: readonly Action[]): string | undefined {
  switch (action.kind) {
    case "press":
      return `applet.press(${run.flatMap((each) => ("key" in each ? [quote(each.key)] : [])).join(", ")});`;
    case "down":
      return `applet.keyDown(${quote(action.key)});`;
    case "repeat":
      return `applet.keyDown(${quote(action.key)}, { repeat: true });`;
    case "up":
      return `applet.keyUp(${quote(action.key)});`;
    case "cancel":
      return `applet.keyUp(${quote(action.key)}, { cancel: true });`;
    case "character":
      return `fireEvent.keyDown(document.activeElement!, { key: ${quote(action.text)} });`;
    case "hold":
      return `applet.hold(${quote(action.key)}${action.repeats > 0 ? `, ${holdTime(action.repeats)}` : ""});`;
    case "type":
      return `applet.type(${quote(run.map((each) => ("text" in each ? each.text : "")).join(""))});`;
    case "edit":
    case "select": {
      const { text, anchor, caret } = action.to;
      const range = `selectionStart: ${Math.min(anchor, caret)}, selectionEnd: ${Math.max(anchor, caret)}`;
      const selection = caret < anchor ? `${range}, selectionDirection: "backward"` : range;
      const [type, target] =
        action.kind === "edit" ? ["input", `value: ${quote(text)}, ${selection}`] : ["select", selection];
      return `fireEvent.${type}(document.activeElement!, { target: { ${target} } });`;
    }
    case "call":
    case "pointer":
      return action.code;
    case "settle":
      return `await applet.settle(${action.promisesOnly ? "{ promisesOnly: true }" : ""});`;
    default:
      return undefined;
  }
}

/** Assertions go where the screen has changed, before an action, and at the end, but not between arrow keys or letters. */
function isWorthAsserting(
  { action, typing }: Step,
  checkpoint: Checkpoint,
  asserted: Checkpoint | undefined,
): boolean {
  if (checkpoint.front !== asserted?.front || action.kind === "end") return true;
  if (typing || action.kind === "none") return checkpoint.focused !== asserted?.focused;
  const isMove = "key" in action && /^(up|down|left|right)$/.test(action.key);
  return !isMove || checkpoint.softkeys.code !== asserted?.softkeys.code || checkpoint.values.length > 0;
}

/** The lines of a test that does what was recorded, and the constants that they use. It adds to `imports`. */
export function testBody(recording: Recording, imports: Set<string>) {
  const lines: string[] = [];
  const { fields: secretFields, reveals, conceal } = recording.secrets.read();
  const { steps, standIns } = withoutPasswords(recording.steps, secretFields);
  const bodies: string[] = [];
  const isSafe = ({ texts }: Assertion) => !texts.some(reveals);
  let asserted: Checkpoint | undefined;
  let exits = 0;
  /** The actions that the last line is made of, while more may join it. */
  let run: Action[] = [];

  function write(...added: string[]): void {
    lines.push(...added);
    if (added.length > 0) run = [];
  }

  function assert(checkpoint: Checkpoint, again: boolean): void {
    const all = (each: Checkpoint) => [
      each.layer,
      each.focus,
      ...(each.focused && secretFields.has(each.focused) ? [] : each.values),
      each.softkeys,
    ];
    const known = asserted && !again ? all(asserted).map((assertion) => assertion?.code) : [];
    write(
      ...all(checkpoint).flatMap((assertion) =>
        assertion && isSafe(assertion) && !known.includes(assertion.code) ? [assertion.code] : [],
      ),
    );
    asserted = checkpoint;
  }

  function nameBody(code: string): string {
    if (!bodies.includes(code)) bodies.push(code);
    return `BODY${bodies.indexOf(code) + 1}`;
  }

  function lineOf(action: Action, joined: readonly Action[]): string | undefined {
    if (action.kind === "override")
      return `applet.setOverrides(${overridesCode(action.overrides, imports)});`;
    if (action.kind === "respond") return respondCode(action.url, action.answer, conceal, nameBody);
    if (action.kind !== "exit") return codeOf(action, joined);
    return `expect(onExit).${++exits > 1 ? `toHaveBeenCalledTimes(${exits})` : "toHaveBeenCalledOnce()"};`;
  }

  function act(action: Action): void {
    const hasSettled = /^await (?!.*promisesOnly)/.test(lines.at(-1) ?? "");
    if (action.kind === "none" || (action.kind === "settle" && hasSettled)) return;
    const joins =
      run[0]?.kind === action.kind &&
      (action.kind === "type" || (action.kind === "press" && run.length < MOST_KEYS_ON_A_LINE));
    const joined = joins ? [...run, action] : [action];
    const code = lineOf(action, joined);
    if (joins) lines.pop();
    if (code) write(code);
    run = joined;
  }

  for (const step of steps) {
    const { action, checkpoint } = step;
    if (step.needsPause) write(`applet.advance(${step.pause});`);
    if (checkpoint && isWorthAsserting(step, checkpoint, asserted))
      assert(checkpoint, action.kind === "end" && run.length > 0);
    act(action);
  }
  return { lines, standIns, bodies };
}
