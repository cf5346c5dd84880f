import type { Key } from "../engine/events/keys.js";
import type { Application } from "../engine/runtime/application.js";
import { graphemes } from "../engine/text/graphemes.js";
import type { TextInput } from "../engine/tree/props.js";
import type { Responder } from "../engine/tree/responder.js";
import { typeInto } from "../input/text-keys.js";
import { startsTransition } from "./transitions.js";

/** No field has this many input modes, so a character that is not found by then cannot be typed. */
const MOST_MODES = 8;
/** This is longer than multi-tap waits for another tap, in milliseconds. */
const SETTLE_TIME = 1000;

/** The characters that a field's `onChange` has passed to a transition which has not begun yet. */
const deferred = new Map<Responder, string>();

function focusedField({ focus }: Application): [Responder, TextInput] {
  const field = focus.path[focus.path.length - 1];
  if (!field?.props.textInput) throw new Error("type() needs a text field to have focus, and none has.");
  return [field, field.props.textInput];
}

/** Makes an edit, and returns whether it went into a transition and so has not reached the field yet. */
function isDeferred(field: Responder, edit: () => void): boolean {
  const before = field.props.textInput?.text;
  return startsTransition(edit) && field.props.textInput?.text === before;
}

/** Puts text in a character at a time, as the system's text input does. */
export function typeByIme(application: Application, text: string): void {
  for (const character of graphemes(text)) {
    if (application.keypad.noteTyping()) continue;
    const [field] = focusedField(application);
    // No microtask runs between two characters, so the field does not have the deferred ones yet.
    const added = (deferred.get(field) ?? "") + character;
    deferred.delete(field);
    if (!isDeferred(field, () => application.hostEvent(() => typeInto(field, added)))) continue;
    deferred.set(field, added);
    queueMicrotask(() => deferred.delete(field));
  }
}

/** Taps the keys that spell the text, changing the mode where it must and waiting for each letter. */
export function typeByMultiTap(application: Application, text: string, wait: (time: number) => void): void {
  let isBlocked = false;
  for (const character of text) {
    if (isBlocked) {
      throw new Error(
        "type() cannot go on by multi-tap, because the field's onChange started a transition. Return the transition's promise from onChange, or type one character at a time and await applet.settle() after each.",
      );
    }
    const keysFor = () => focusedField(application)[1].keysFor?.(character);
    const takesOnlyDigits = /^(decimal|numeric|tel)$/.test(focusedField(application)[1].inputMode ?? "");
    for (let changes = 0; !keysFor() && !takesOnlyDigits && changes < MOST_MODES; changes++)
      application.keypad.tap("#");
    const keys = keysFor();
    if (!keys) throw new Error(`type() found no keys for ${JSON.stringify(character)} in the focused field.`);
    isBlocked = isDeferred(focusedField(application)[0], () => {
      for (const key of keys) application.keypad.tap(key as Key);
      wait(SETTLE_TIME);
    });
  }
}
