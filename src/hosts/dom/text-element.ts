import type { Platform } from "../../engine/runtime/platform.js";
import type { TextInput } from "../../engine/tree/props.js";

export type TextElement = HTMLInputElement | HTMLTextAreaElement;
type Selection = Pick<TextInput, "anchor" | "caret">;

const inputs = new WeakMap<HTMLElement, TextElement>();
const lastWritten = new WeakMap<TextElement, Selection>();

export const isTextElement = (target: EventTarget | null): target is TextElement =>
  lastWritten.has(target as TextElement);

/** The real input of the text field that `element` stands for. */
export const textElementIn = (element: HTMLElement): TextElement | undefined => inputs.get(element);

/** Gives an element the kind of input that its responder asks for, or none. */
export function provideTextElement(element: HTMLElement, wanted?: TextInput): TextElement | undefined {
  const old = inputs.get(element);
  const tag = wanted && (wanted.kind === "multiline" ? "textarea" : "input");
  if (old?.localName === tag) return old;
  old?.remove();
  inputs.delete(element);
  if (!tag) return undefined;
  const input = element.insertBefore(element.ownerDocument.createElement(tag), element.firstChild);
  input.style.fontFamily = "inherit";
  inputs.set(element, input);
  return input;
}

/** KaiOS never tells its IME the `inputmode`. It tells it the type and `x-inputmode`, and keeps it from a read-only input. */
function kaiosAttributes({ kind, inputMode = "" }: TextInput): Record<string, string> {
  if (inputMode === "none") return { readonly: "" };
  if (/^(tel|numeric|decimal)$/.test(inputMode))
    return { ...(!kind && { type: "tel" }), ...(inputMode !== "tel" && { "x-inputmode": "digit" }) };
  // This mode has no word prediction and no automatic capitals.
  return /^(email|url)$/.test(inputMode) ? { "x-inputmode": "verbatim" } : {};
}

export const textAttributes = (input: TextInput, platform: Platform) => ({
  // An email input has no caret, and a number input drops "1,5".
  type: input.kind === "multiline" ? undefined : (input.kind ?? "text"),
  inputmode: input.inputMode,
  // Cloud Phone's way to say the same.
  "x-puffin-entersfullscreen": input.inputMode === "none" ? "off" : undefined,
  placeholder: input.placeholder,
  dir: input.direction,
  // A list of suggestions would take the arrow keys.
  autocomplete: "off",
  ...(platform === "kaios" && kaiosAttributes(input)),
});

export function selectionOf(input: TextElement): Selection {
  const start = input.selectionStart ?? 0;
  const end = input.selectionEnd ?? 0;
  return input.selectionDirection === "backward"
    ? { anchor: end, caret: start }
    : { anchor: start, caret: end };
}

export const sameSelection = (one: Selection, other?: Selection): boolean =>
  one.anchor === other?.anchor && one.caret === other.caret;

/** Writes only what differs, since any write ends a composition. The text is never an attribute. */
export function writeText(input: TextElement, wanted: TextInput): void {
  const { text, anchor, caret } = wanted;
  // The user may have moved the selection a moment ago, and the event that says so is still to come.
  const isCurrent = input.value === text && sameSelection(wanted, lastWritten.get(input));
  lastWritten.set(input, { anchor, caret });
  if (isCurrent) return;
  if (input.value !== text) input.value = text;
  if (sameSelection(wanted, selectionOf(input))) return;
  const direction = caret < anchor ? "backward" : "forward";
  input.setSelectionRange(Math.min(anchor, caret), Math.max(anchor, caret), direction);
}
