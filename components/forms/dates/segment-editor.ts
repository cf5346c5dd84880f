import { createComputed, createMemo, createSignal, on, type Accessor } from "solid-js";
import {
  finish,
  numberIn,
  numbersOf,
  type Entry,
  type Segment,
  type SegmentName,
  type Texts,
} from "./segments.js";

/** How a field writes its value in segments. */
export interface Notation {
  /** In the order in which they are typed. */
  readonly segments: readonly Segment[];
  readonly separator: string;
  /** The numbers run from right to left. */
  readonly mirrored?: boolean;
  /** The words for before and after noon, and on which side of the numbers they stand. */
  readonly periods?: { readonly names: readonly [string, string]; readonly first: boolean };
  write(value: string): Texts;
  /** The value of full segments, or undefined if there is no such value. */
  read(texts: Texts): string | undefined;
  step(texts: Texts, name: SegmentName, by: 1 | -1): Texts;
}

export interface PassedLimit {
  readonly problem: "dateTooEarly" | "dateTooLate";
  readonly limit: string;
}

/** A field's value as a string, which is "" when there is none. */
export interface SegmentModel {
  readonly notation: Accessor<Notation>;
  readonly value: Accessor<string>;
  change(value: string): void;
  passedLimit(value: string): PassedLimit | undefined;
}

interface Reading {
  /** "" unless the segments hold a value that is allowed. */
  readonly value: string;
  readonly problem?: PassedLimit["problem"] | "dateIncomplete" | "dateImpossible";
  readonly limit?: string;
}

/** Keeps the segments in step with the field's value, and holds what is typed until it makes a valid value. */
export function createSegmentEditor(model: SegmentModel) {
  const order = () => model.notation().segments;
  const [draft, setDraft] = createSignal<Omit<Entry, "at">>();
  const [at, setAt] = createSignal<SegmentName>("day");
  const entry = createMemo((): Entry => ({
    ...(draft() ?? { texts: model.value() ? model.notation().write(model.value()) : {}, typing: false }),
    at: at(),
  }));
  const reading = createMemo(() => read(entry().texts));

  function read(texts: Texts): Reading {
    const numbers = numbersOf(order());
    if (numbers.every(({ name }) => !texts[name])) return { value: "" };
    if (numbers.some((segment) => numberIn(texts, segment) === undefined))
      return { value: "", problem: "dateIncomplete" };
    const value = model.notation().read(texts);
    if (value === undefined) return { value: "", problem: "dateImpossible" };
    const passed = model.passedLimit(value);
    return passed ? { value: "", ...passed } : { value };
  }

  // A value from elsewhere replaces what was typed, and an hour means something else on another clock.
  createComputed(on(model.value, (value) => value !== reading().value && setDraft()));
  const segmentCount = createMemo(() => order().length);
  createComputed(on(segmentCount, () => setDraft()));

  function apply(next: Entry): void {
    const { texts, typing } = entry();
    setAt(next.at);
    if (next.texts === texts && next.typing === typing) return;
    const { value } = read(next.texts);
    setDraft(value && !next.typing ? undefined : next);
    model.change(value);
  }

  return {
    entry,
    reading,
    apply,

    /** What the value would be if the typing in a segment ended now. Undefined if there is none going on. */
    finishedValue: () => (entry().typing ? read(finish(entry(), order()).texts).value : undefined),

    moveTo: (name: SegmentName) => name !== at() && apply({ ...finish(entry(), order()), at: name }),

    /** Steps the focused segment, as far as the limits allow. */
    step(by: 1 | -1): void {
      const notation = model.notation();
      const texts = notation.step(finish(entry(), order()).texts, at(), by);
      const { limit } = read(texts);
      apply({ texts: limit ? notation.write(limit) : texts, at: at(), typing: false });
    },

    /** An incomplete value stays on the screen after focus leaves, unless a controlled field still has a value. */
    leave(): void {
      apply(finish(entry(), order()));
      if (model.value() || !reading().problem) setDraft();
    },
  };
}
