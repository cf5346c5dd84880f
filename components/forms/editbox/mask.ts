import { graphemeBoundaries } from "../../../src/index.js";
import type { Edit } from "./edits.js";

/** A bullet for each grapheme, but for the one that multi-tap is still choosing. */
export function mask(edit: Edit): Edit {
  const { text, unsettled } = edit;
  const boundaries = graphemeBoundaries(text);
  const count = (offset: number) => boundaries.filter((each) => each < offset).length;
  const [start, end] = unsettled ?? [0, 0];
  const before = "•".repeat(count(start)) + text.slice(start, end);
  const masked = before + "•".repeat(count(text.length) - count(end));
  if (!unsettled) return { text: masked, anchor: count(edit.anchor), caret: count(edit.caret) };
  return {
    text: masked,
    anchor: before.length,
    caret: before.length,
    unsettled: [count(start), before.length],
  };
}
