import fc from "fast-check";
import { expect, test } from "vitest";
import { Paragraph } from "solid-responder";
import { graphemeBoundaries } from "../../../src/engine/text/graphemes.js";
import { Measurer } from "../../../src/engine/text/measurer.js";
import { columns, FONT, linesOf, paragraphOf } from "./columns.js";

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
      const lines = paragraphOf(text, { width }).lines;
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
  const measure = (text) => ((measured += text.length), text.length);
  const { lines } = new Paragraph([{ text: "x".repeat(100_000), font: FONT }], measure, {
    width: 20,
    lines: 1,
  });
  expect(lines).toMatchObject([{ start: 0, end: 19, suffix: "…" }]);
  expect(measured).toBeLessThan(1000);
});

test("a soft hyphen shows only where a line breaks at it", () => {
  expect(linesOf("Donau\xaddampf\xadschiff", 20)).toEqual(["Donaudampfschiff"]);
  expect(linesOf("Donau\xaddampf\xadschiff", 11)).toEqual(["Donaudampf-", "schiff"]);
});

test("after any edit, the lines taken from the last layout are those of a fresh one", () => {
  const piece = fc.constantFrom(
    "a",
    "word ",
    " ",
    "\n",
    "-",
    "漢字。",
    "سلام",
    "ไปเที่ยว",
    "(",
    "12",
    "a longer sentence, too. ",
  );
  const words = (most) => fc.array(piece, { maxLength: most, size: "max" }).map((pieces) => pieces.join(""));
  const edit = fc.record({ at: fc.nat(), cut: fc.nat(6), put: words(2), linesRead: fc.nat(60) });
  const property = fc.property(
    words(120),
    fc.array(edit, { maxLength: 5 }),
    fc.integer({ min: 4, max: 40 }),
    (start, edits, width) => {
      let text = start;
      let paragraph = paragraphOf(text, { width });
      for (const { at, cut, put, linesRead } of edits) {
        paragraph.lineAt(linesRead);
        const offset = at % (text.length + 1);
        text = text.slice(0, offset) + put + text.slice(offset + cut);
        paragraph = paragraphOf(text, { width }, paragraph);
      }
      expect(paragraph.lines).toEqual(paragraphOf(text, { width }).lines);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test.each([0, 10_000, 20_000])("a letter put in at %i of 20,000 measures only the lines around it", (at) => {
  let measured = 0;
  const measure = (text) => ((measured += text.length), text.length);
  const layOut = (text, previous) => new Paragraph([{ text, font: FONT }], measure, { width: 30 }, previous);
  const text = "A sentence of a few words, and then another one.\n".repeat(409);
  const before = layOut(text);
  expect(before.lines).toHaveLength(819);
  measured = 0;
  expect(layOut(`${text.slice(0, at)}x${text.slice(at)}`, before).lines).toHaveLength(819);
  expect(measured).toBeLessThan(1000);
});

test("a full cache of widths drops its oldest, and keeps the rest", () => {
  const asked = [];
  const measurer = new Measurer((text) => asked.push(text));
  for (let index = 0; index <= 4000; index++) measurer.width(`text ${index}`, FONT);
  asked.length = 0;
  for (const text of ["text 2000", "text 3999", "text 0"]) measurer.width(text, FONT);
  expect(asked).toEqual(["text 0"]);
});
