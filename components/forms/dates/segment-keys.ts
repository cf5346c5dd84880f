import { createSignal, onCleanup, type Accessor } from "solid-js";
import {
  useApplication,
  type Key,
  type KeyEvent,
  type KeyTable,
  type ResponderRef,
} from "../../../src/index.js";
import { createClearGuard } from "../../behaviours/clear-guard.js";
import type { createSegmentEditor, Notation } from "./segment-editor.js";
import {
  erase,
  finish,
  flipPeriod,
  keepOverflow,
  numbersOf,
  separate,
  setPeriod,
  typeDigit,
  typeTime,
  type Entry,
  type SegmentName,
} from "./segments.js";

export const TYPING_KEYS: readonly Key[] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "*", "#"];

/** These keys may run an action that reads the value, so they first end the typing in a segment. */
export const ACTION_KEYS: readonly Key[] = ["soft-left", "soft-right", "select", "call"];

/** With Arabic's comma, date separator and number signs, and the full-width forms. */
const SEPARATOR = /[\s/.:,\u060c\u060d\u066b\u066c\uff0c-\uff0f\uff1a-]/;
const YEAR = /^(19|20|21)\d\d$/;
const YEAR_FIRST: readonly SegmentName[] = ["year", "month", "day"];
const BEFORE_NOON = /[a\u0635]/i;
const AFTER_NOON = /[p\u0645]/i;

/** The keys and the focus of a field made of segments. */
export function createSegmentKeys(
  field: Accessor<ResponderRef>,
  editor: ReturnType<typeof createSegmentEditor>,
  notation: Accessor<Notation>,
) {
  /** The digits typed without a break. Four and then a separator mean 2024-03-09, whatever the locale's order. */
  let run = "";
  let hasSeparated = false;
  /** What the field held when the run began. */
  let runStart: Entry | undefined;
  const clearGuard = createClearGuard();
  let isYearFirst = false;
  const order = () =>
    isYearFirst
      ? notation()
          .segments.slice()
          .sort((a, b) => YEAR_FIRST.indexOf(a.name) - YEAR_FIRST.indexOf(b.name))
      : notation().segments;
  const boxes = new Map<SegmentName, ResponderRef>();
  /** Up and down step the segment, and do not leave the field. */
  const [adjusting, setAdjusting] = createSignal(false);

  // Up or down from another control lands on whichever segment is nearest, but typing begins at the first.
  let isArrowDown = false;
  let hasHadFocus = false;
  const { root, navigation } = useApplication();
  const isLinear = navigation === "linear";
  onCleanup(
    root.registerHandler(
      { events: ["key", "key-release"], keys: ["up", "down"], before: true },
      ({ type }) => void (isArrowDown = type === "key" && !isLinear),
    ),
  );

  /** The entry to use if a separator follows a digit that was too large for its segment. */
  let overflow: Entry | undefined;

  function edit(next: Entry): true {
    overflow = undefined;
    // Focus moves before the value changes, so that an `onChange` can move it elsewhere.
    boxes.get(next.at)?.focus();
    setAdjusting(false);
    editor.apply(next);
    return true;
  }

  function endSegment(): true {
    const beginsWithYear = !hasSeparated && boxes.has("year") && YEAR.test(run);
    hasSeparated = true;
    if (!beginsWithYear) return edit(separate(overflow ?? editor.entry(), order()));
    isYearFirst = true;
    return edit({ texts: { year: run }, at: "month", typing: false });
  }

  function resetRun(): void {
    run = "";
    hasSeparated = isYearFirst = false;
  }

  function onCharacter(character: string): boolean {
    if (SEPARATOR.test(character)) return endSegment();
    const afterNoon = AFTER_NOON.test(character);
    if (!boxes.has("hour") || !(afterNoon || BEFORE_NOON.test(character))) return false;
    return edit(setPeriod(editor.entry(), afterNoon, order()));
  }

  function step(by: 1 | -1): boolean {
    if (adjusting()) editor.step(by);
    return adjusting();
  }

  const keys: KeyTable = {
    left: () => field().moveFocus("left") || adjusting(),
    right: () => field().moveFocus("right") || adjusting(),
    // An encoder that is turned clockwise sends down, and must count upwards.
    up: () => step(isLinear ? -1 : 1),
    down: () => step(isLinear ? 1 : -1),
    select({ repeat }) {
      if (repeat) return true;
      if (editor.entry().at === "period" && !adjusting()) return edit(flipPeriod(editor.entry()));
      setAdjusting(!adjusting());
      return true;
    },
    clear({ repeat, hostKey }) {
      // Cloud Phone's Back leaves the digits alone, as it does an Editbox's text.
      if (hostKey === "GoBack" && !adjusting()) return false;
      const rest = hasSeparated ? "" : run.slice(0, -1);
      resetRun();
      run = rest;
      const next = adjusting() ? editor.entry() : erase(editor.entry(), order());
      if (!next) return clearGuard.keeps() || repeat;
      clearGuard.onDelete();
      return edit(next);
    },
  };

  return {
    keys,
    adjusting,
    onCharacter,
    hasDigits: () => erase(editor.entry(), order()) !== undefined,
    empty: (): void => {
      resetRun();
      const { at, texts } = editor.entry();
      const [first] = numbersOf(order());
      edit({ texts: { period: texts.period }, at: first?.name ?? at, typing: false });
    },
    /** Goes to the first number, so that digits begin a new value. */
    retype: (): void => {
      resetRun();
      boxes.get(numbersOf(order())[0]?.name ?? "period")?.focus();
    },
    register: (name: SegmentName, box: ResponderRef) => void boxes.set(name, box),

    /** Takes every event of a typing key, so that none reaches a shortcut. */
    onTypingKey: ({ type, key, repeat }: KeyEvent): true => {
      if (type !== "key" || repeat) return true;
      if (key === "*" || key === "#") return endSegment();
      const before = editor.entry();
      if (!run) runStart = before;
      run += key;
      const time = runStart && !hasSeparated ? typeTime(runStart, run, order()) : undefined;
      edit(time ?? typeDigit(before, key, order()));
      if (!time) overflow = keepOverflow(before, key, order());

      return true;
    },

    /** This runs on `key-press`, since a softkey's action runs before the `key` event gets here. */
    onActionKey: (): void => {
      overflow = undefined;
      editor.apply(finish(editor.entry(), order()));
    },

    onSegmentFocus: (name: SegmentName): void => {
      if (name !== editor.entry().at) {
        overflow = undefined;
        resetRun();
      }
      editor.moveTo(name);
    },

    onFocus: (): void => {
      const [first] = order();
      const landsOnPeriod = !hasHadFocus && notation().periods?.first;
      if (first && (isArrowDown || landsOnPeriod)) boxes.get(first.name)?.focus();
      hasHadFocus = true;
    },

    onBlur: (): void => {
      resetRun();
      overflow = undefined;
      setAdjusting(false);
      clearGuard.end();
      editor.leave();
    },
  };
}
