import type { ResponderEvent } from "../../engine/events/events.js";
import type { Application } from "../../engine/runtime/application.js";
import { invalidateSemantics } from "../../engine/tree/invalidation.js";
import { listen } from "./listen.js";
import type { Mirror } from "./mirror.js";
import { isTextElement, sameSelection, selectionOf, type TextElement } from "./text-element.js";

/** Tells text fields what the system's text input does to their elements. */
export function connectTextInput(mirror: Mirror, application: Application): void {
  const { element } = mirror;
  let composing = "";

  function send(input: TextElement, event: ResponderEvent): void {
    const field = mirror.responderAt(input);
    if (!field) return;
    if (event.type === "text-edit") application.keypad.noteTyping();
    application.hostEvent(() => {
      application.dispatcher.invoke(field, event);
      // A field that refuses the edit changes no prop, yet its element must be put back.
      invalidateSemantics(field);
    });
  }

  function reportText({ target }: Event): void {
    if (isTextElement(target))
      send(target, { type: "text-edit", text: target.value, ...selectionOf(target), composing });
  }

  function insert(input: TextElement, added: string): void {
    const before = input.value.slice(0, input.selectionStart ?? 0) + added;
    const text = before + input.value.slice(input.selectionEnd ?? 0);
    send(input, { type: "text-edit", text, anchor: before.length, caret: before.length, composing: "" });
  }

  function reportSelection(): void {
    // This runs for every key, and asking the DOM takes far longer than asking the tree.
    if (!application.tree.focusTarget?.props.textInput) return;
    const input = mirror.activeElement;
    if (!isTextElement(input)) return;
    const known = mirror.responderAt(input)?.props.textInput;
    const selection = selectionOf(input);
    if (known?.text === input.value && !sameSelection(selection, known))
      send(input, { type: "text-select", ...selection });
  }

  listen(element, "compositionupdate", (event) => (composing = event.data));
  listen(element, "input", (event) => {
    // A composition that a write cuts short has no end event.
    if ((event as Partial<InputEvent>).isComposing === false) composing = "";
    reportText(event);
  });
  // Cloud Phone's editor may send only this. So does a field that loses focus, with nothing new.
  listen(element, "change", (event) => {
    const known = mirror.responderAt(event.target)?.props.textInput;
    if (!mirror.patching && known?.text !== (event.target as TextElement).value) reportText(event);
  });
  // Chromium sends no input event after this one.
  listen(element, "compositionend", (event) => {
    composing = "";
    reportText(event);
  });

  // Left alone, some engines drop the line breaks, which joins words.
  listen(element, "paste", (event) => {
    const input = event.target;
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (!isTextElement(input) || input.localName !== "input" || !/[\r\n]/.test(pasted)) return;
    event.preventDefault();
    insert(input, pasted.replace(/[\r\n]+$/, "").replace(/[\r\n]+/g, " "));
  });

  // An input that is read-only to keep the IME away must still take the letters of a full keyboard.
  listen(element, "keypress", ({ target, key, ctrlKey, metaKey }) => {
    if (isTextElement(target) && target.readOnly && key.length === 1 && !ctrlKey && !metaKey)
      insert(target, key);
  });

  // Old engines have no selectionchange for inputs.
  for (const type of ["keydown", "keyup", "select"]) listen(element, type, reportSelection);
  // eslint-disable-next-line local/gecko-48 -- the events above stand in for it there
  listen(element.ownerDocument, "selectionchange", reportSelection);
}
