import fc from "fast-check";
import { expect, test } from "vitest";
import { withDirection } from "../../../src/engine/text/direction.js";
import { graphemeBoundaries, graphemes } from "../../../src/engine/text/graphemes.js";
import { Measurer } from "../../../src/engine/text/measurer.js";
import { TextBlock } from "../../../src/engine/text/text-block.js";

const font = { family: "test", size: 10, bold: false, italic: false };
/** Han is two columns wide, and every other grapheme one. */
const columns = (text) =>
  graphemes(text).reduce((sum, each) => sum + (/\p{Script=Han}/u.test(each) ? 2 : 1), 0);

function blockOf(texts, mostLines, measure = columns) {
  const block = new TextBlock(new Measurer(measure));
  block.set(
    [texts].flat().map((text) => ({ text, font, color: "#000" })),
    mostLines,
  );
  return block;
}

function linesOf(text, width, mostLines) {
  const block = blockOf(text, mostLines);
  return block.linesAt(width).map((line) =>
    block
      .fragments(line, false)
      .map((each) => each.text)
      .join(""),
  );
}

test.each([
  ["between words", "one two three", 8, ["one two", "three"]],
  ["with the space hanging past the edge", "one two three", 7, ["one two", "three"]],
  ["at line feeds, keeping empty lines", "a\n\n  b", 9, ["a", "", "  b"]],
  ["after a hyphen, but not inside a date", "well-made 2024-03-09", 8, ["well-", "made", "2024-03-", "09"]],
  ["inside a word that is longer than a line", "abcdefg", 3, ["abc", "def", "g"]],
  ["anywhere in Chinese, but not before a full stop", "今天很好。明天", 8, ["今天很", "好。明天"]],
  ["one grapheme at a time when nothing fits", "ab", 0, ["a", "b"]],
  ["across spans", ["one t", "wo three"], 8, ["one two", "three"]],
])("text wraps %s", (_, text, width, lines) => {
  expect(linesOf(text, width)).toEqual(lines);
});

test("a line of Chinese with digits is cut to the longest prefix that fits, then an ellipsis", () => {
  const text = "第12345号订单已于2024年发货";
  expect(linesOf(text, 12, 1)).toEqual(["第12345号订…"]);
  expect(linesOf(text, 11, 1)).toEqual(["第12345号…"]);
  expect(linesOf(text, 6, 1)).toEqual(["第123…"]);
});

test("an ellipsis appears only when something is left out", () => {
  expect(linesOf("one two", 7, 1)).toEqual(["one two"]);
  expect(linesOf("one two  \n", 7, 1)).toEqual(["one two"]);
  expect(linesOf("one\ntwo", 9, 1)).toEqual(["one…"]);
  expect(linesOf("one two three four", 8, 2)).toEqual(["one two", "three f…"]);
});

test("no line is too wide, no grapheme is split, and no letter is lost", () => {
  const piece = fc.constantFrom("a", "word", " ", "  ", "\n", "-", "漢", "हिन्दी", "👨‍👩‍👧‍👦", "e\u0301", "🇯🇵");
  const property = fc.property(
    fc.array(piece, { maxLength: 60 }),
    fc.integer({ min: 2, max: 50 }),
    (pieces, width) => {
      const text = pieces.join("");
      const lines = blockOf(text).linesAt(width);
      const boundaries = graphemeBoundaries(text);
      for (const { start, end } of lines) {
        expect(boundaries).toEqual(expect.arrayContaining([start, end]));
        expect(columns(text.slice(start, end))).toBeLessThanOrEqual(width);
      }
      expect(linesOf(text, width).join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("one line of a huge text is found without measuring the rest", () => {
  let measured = 0;
  const block = blockOf("x".repeat(100_000), 1, (text) => ((measured += text.length), text.length));
  expect(block.linesAt(20)).toEqual([{ start: 0, end: 19, ellipsis: true }]);
  expect(measured).toBeLessThan(1000);
});

test("spans of right-to-left text run from the right, and a Latin stretch keeps its order", () => {
  const block = blockOf(["אחת ", "one ", "two ", "שתיים"]);
  const [line] = block.linesAt(99);
  expect(block.fragments(line, false).map((each) => each.text.trim())).toEqual([
    "שתיים",
    "one",
    "two",
    "אחת",
  ]);
});

test("a phone number in Arabic text is held left to right, and Latin text is left alone", () => {
  expect(withDirection("هاتف +1 555 0100", true)).toBe("\u202bهاتف \u202d+1 555 0100\u202c\u202c");
  expect(withDirection("Call +1 555 0100", false)).toBe("Call +1 555 0100");
});
