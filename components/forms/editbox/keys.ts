import { createSignal } from "solid-js";
import type { Key, KeyEvent } from "../../../src/index.js";
import { createClearGuard } from "../../behaviours/clear-guard.js";
import { SYMBOLS_PER_PAGE } from "./alphabets.js";
import type { Editor } from "./editor.js";
import { caretAt, insert, selectedSpan, spanToDelete, type Edit } from "./edits.js";
import type { MultiTap } from "./multi-tap.js";

export const KEY_EVENTS: KeyEvent["type"][] = ["key-press", "key", "key-hold", "key-tap", "key-release"];

const SYMBOL_MOVES: Partial<Record<Key, number>> = {
  left: -1,
  right: 1,
  up: -SYMBOLS_PER_PAGE,
  down: SYMBOLS_PER_PAGE,
};

type Arrow = "left" | "right" | "up" | "down";

interface KeyOptions {
  editor: Editor;
  multiTap: MultiTap;
  /** Whether the host has a text input at all. */
  hasTextInput: boolean;
  forcesMultiTap: () => boolean;
  /** Whether select is the system's, which opens its own editor with it. */
  selectOpensEditor: () => boolean;
  rightToLeft: () => boolean;
  isPhone: () => boolean;
  /** The offset that an arrow leads to, if it leads anywhere. */
  offsetTowards: (key: Arrow) => number | undefined;
  /** Returns whether select meant anything. */
  onSelect: (repeat: boolean) => boolean;
}

/** What each key does in a field. */
export function createKeys(options: KeyOptions) {
  const { editor, multiTap } = options;
  const [lastWasKeypad, setLastWasKeypad] = createSignal(!options.hasTextInput);
  const clearGuard = createClearGuard();
  /** The keys that the field has handled since they went down. It takes their hold and release events too. */
  const taken = new Set<Key>();
  /** The key whose `key-press` settled a character, so that its `key` event must do nothing more. */
  let usedUpKey: Key | undefined;
  /** The text before 0 went down in a phone field, where holding that key gives a plus in its place. */
  let beforeZero: Edit | undefined;

  const isComposing = () => editor.shown().unsettled !== undefined && !multiTap.choosing();

  /** Gives the author whatever multi-tap or an IME has left unsettled. */
  function settle(): void {
    if (editor.shown().unsettled) editor.commit(editor.shown());
  }

  function move(key: Arrow): boolean {
    const edit = editor.settled();
    const collapses = edit.anchor !== edit.caret && (key === "left" || key === "right");
    const offset = collapses
      ? selectedSpan(edit)[(key === "left") === options.rightToLeft() ? 1 : 0]
      : options.offsetTowards(key);
    if (offset !== undefined) editor.select(caretAt(edit.text, offset));
    return offset !== undefined;
  }

  function clear({ repeat, hostKey }: KeyEvent) {
    const edit = editor.settled();
    if (!edit.text) return clearGuard.keeps() || repeat;
    clearGuard.onDelete();
    const [start, end] = spanToDelete(edit);
    // Leaving Backspace to the system keeps its undo history, but it would split a grapheme of several code units.
    const isSimple = end - start === 1 || edit.anchor !== edit.caret;
    if (hostKey === "Backspace" && isSimple && !options.forcesMultiTap()) return "text-input";
    editor.commit(insert(edit, "", [start, end]));
    return true;
  }

  /** Whether the key acts on the character being chosen. Any other key settles that first. */
  function steersChoice(key: Key): boolean {
    const choosing = multiTap.choosing();
    if (!choosing) return false;
    return key === "clear" || (choosing.isSymbols === true && key in SYMBOL_MOVES);
  }

  function onKey(event: KeyEvent) {
    const { key, hostKey, repeat } = event;
    if (isComposing()) return "text-input";
    if (key === "0" && options.isPhone()) {
      if (repeat) return true;
      multiTap.settle();
      beforeZero = editor.settled();
    }
    const isMultiTap = key.length === 1 && (hostKey === undefined || options.forcesMultiTap());
    if (!isMultiTap && (key.length === 1 || hostKey?.length === 1)) return "text-input";

    if (isMultiTap) {
      if (!repeat) multiTap.tap(key);
      return true;
    }
    if (steersChoice(key)) {
      if (key === "clear") multiTap.cancel();
      else multiTap.move(SYMBOL_MOVES[key] ?? 0);
      return key !== "clear" || clearGuard.onDelete();
    }
    if (key === "clear") return clear(event);
    if (key === "select") return options.selectOpensEditor() ? "text-input" : options.onSelect(repeat);
    return key in SYMBOL_MOVES && move(key as Arrow);
  }

  function onPress({ key, hostKey }: KeyEvent) {
    taken.delete(key);
    usedUpKey = beforeZero = undefined;
    if (key !== "clear") clearGuard.end();
    else if (isComposing()) clearGuard.onDelete();
    if (isComposing() && hostKey !== undefined) return "text-input";
    if (isComposing()) settle();
    if (key === "clear") return editor.shown().text !== "" || clearGuard.keeps();
    if (key.length === 1 || steersChoice(key)) return false;
    // The letter settles on `key-press`, since a softkey's action runs before the `key` event and may read the
    // text.
    const choosing = multiTap.choosing();
    multiTap.settle();
    // Right ends a letter, so that the next may be on the same key, and select takes a symbol.
    const forward = options.rightToLeft() ? "left" : "right";
    if (choosing && key === (choosing.isSymbols ? "select" : forward)) usedUpKey = key;
    return false;
  }

  function handle(event: KeyEvent): unknown {
    const { type, key } = event;
    // Cloud Phone's Back leaves the text alone, since its editor does the deleting.
    if (event.hostKey === "GoBack" && !options.forcesMultiTap()) return false;
    setLastWasKeypad(event.hostKey === undefined);
    if (type === "key-press") return onPress(event);
    if (type === "key") {
      const outcome = (usedUpKey === key && !event.repeat) || onKey(event);
      if (outcome && !event.repeat) taken.add(key);
      return outcome;
    }
    if (!taken.has(key)) return false;
    // The pause counts from the end of a long press.
    if (key === "clear") clearGuard.onDelete();
    if (type === "key-release") taken.delete(key);
    else if (type === "key-hold" && key === "clear") editor.commit(caretAt("", 0));
    else if (type === "key-hold" && key === "0" && options.isPhone() && beforeZero)
      editor.commit(insert(beforeZero, "+"));
    else if (type === "key-hold" && key.length === 1) multiTap.hold(key);
    return true;
  }

  return {
    handle,
    /** Whether the next digit is likely to be a multi-tap. */
    usesMultiTap: () => options.forcesMultiTap() || lastWasKeypad(),
    onHostEdit: () => void setLastWasKeypad(false),
    onBlur: (): void => {
      taken.clear();
      clearGuard.end();
      settle();
    },
  };
}
