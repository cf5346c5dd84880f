import { createSignal, onCleanup, type Accessor } from "solid-js";
import {
  useApplication,
  type Key,
  type KeyEvent,
  type KeyTable,
  type ResponderRef,
} from "../../src/index.js";
import type { createSegmentEditor, Notation } from "./segment-editor.js";
import { erase, flipPeriod, separate, typeDigit, type Entry, type SegmentName } from "./segments.js";

export const TYPING_KEYS: readonly Key[] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "*", "#"];

/** The keys and the focus of a field made of segments. */
export function createSegmentKeys(
  field: Accessor<ResponderRef>,
  editor: ReturnType<typeof createSegmentEditor>,
  notation: Accessor<Notation>,
) {
  const order = () => notation().segments;
  const boxes = new Map<SegmentName, ResponderRef>();
  /** Up and down step the segment, and do not leave the field. */
  const [adjusting, setAdjusting] = createSignal(false);

  // Up or down from another control lands on whichever segment is nearest, but typing begins at the first.
  let isArrowDown = false;
  let hasHadFocus = false;
  onCleanup(
    useApplication().root.registerHandler(
      { events: ["key", "key-release"], keys: ["up", "down"], before: true },
      ({ type }) => void (isArrowDown = type === "key"),
    ),
  );

  function edit(next: Entry): true {
    // First, so that an `onChange` that moves focus has the last word.
    boxes.get(next.at)?.focus();
    setAdjusting(false);
    editor.apply(next);
    return true;
  }

  function step(by: 1 | -1): boolean {
    if (adjusting()) editor.step(by);
    return adjusting();
  }

  const keys: KeyTable = {
    left: () => field().moveFocus("left") || adjusting(),
    right: () => field().moveFocus("right") || adjusting(),
    up: () => step(1),
    down: () => step(-1),
    select({ repeat }) {
      if (repeat) return true;
      if (editor.entry().at === "period" && !adjusting()) return edit(flipPeriod(editor.entry()));
      setAdjusting(!adjusting());
      return true;
    },
    clear({ repeat }) {
      const next = adjusting() ? editor.entry() : erase(editor.entry(), order());
      return next ? edit(next) : repeat;
    },
  };

  return {
    keys,
    adjusting,
    register: (name: SegmentName, box: ResponderRef) => void boxes.set(name, box),

    /** Takes every event of a typing key, so that none reaches a shortcut. */
    onTypingKey: ({ type, key, repeat }: KeyEvent): true => {
      if (type !== "key" || repeat) return true;
      const isSeparator = key === "*" || key === "#";
      return edit(isSeparator ? separate(editor.entry(), order()) : typeDigit(editor.entry(), key, order()));
    },

    onFocus: (): void => {
      const [first] = order();
      const landsOnPeriod = !hasHadFocus && notation().periods?.first;
      if (first && (isArrowDown || landsOnPeriod)) boxes.get(first.name)?.focus();
      hasHadFocus = true;
    },

    onBlur: (): void => {
      setAdjusting(false);
      editor.leave();
    },
  };
}
