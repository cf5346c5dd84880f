// The sample texts were written by a language model. Lines are compared as they stand on the screen, left to right.
import createBidi from "bidi-js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createLevels } from "../../../src/engine/text/direction.js";
import { paragraphOf, shownLines } from "./columns.js";

const reversed = (text) => [...text].reverse().join("");
const shown = (texts, options?) => shownLines(paragraphOf(texts, options));
const [TO, SALE, PHONE] = ["إلى", "הנחה", "هاتف"];

test("spans have no say in the order", () => {
  expect(shown([`${TO} `, "Cape", " ", "Town"])).toEqual([`Cape Town ${reversed(TO)}`]);
  expect(shown([`${SALE} 2`, "5", "%"])).toEqual([`25% ${reversed(SALE)}`]);
});

test("each paragraph goes by its own first letter, unless there is a dir", () => {
  const text = `${SALE}!\nSale!\n12!`;
  expect(shown(text)).toEqual([`!${reversed(SALE)}`, "Sale!", "12!"]);
  expect(shown(text, { rightToLeft: true })).toEqual([`!${reversed(SALE)}`, "Sale!", "!12"]);
  expect(shown(text, { dir: "ltr" })).toEqual([`${reversed(SALE)}!`, "Sale!", "12!"]);
  expect(shown(text, { dir: "rtl" })).toEqual([`!${reversed(SALE)}`, "!Sale", "!12"]);
});

test("a line that begins with a Latin word keeps its paragraph's direction", () => {
  expect(shown(`${SALE} abc ${SALE}`, { width: 7 })).toEqual([reversed(SALE), "abc", reversed(SALE)]);
  expect(shown(`${SALE}${SALE} abc ${SALE}`, { width: 9 })[1]).toBe(`${reversed(SALE)} abc`);
});

test("an emoji has no direction of its own", () => {
  expect(shown(`${SALE} 😀 🫠 abc`)).toEqual([`abc 🫠 😀 ${reversed(SALE)}`]);
});

test("an ellipsis stands at the end of the line", () => {
  expect(shown(`${SALE} abcdefgh`, { width: 9, lines: 1 })).toEqual([`…abc ${reversed(SALE)}`]);
});

const inDigits = (zero, text) => text.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
const NUMBERS = [
  "+20 100 555 0123",
  "(021) 555-0123",
  "0300-5550123",
  "+44 (0) 20 5550 0123",
  "*21*+201005550123#",
  "03–555–0123",
  "0300 - 5550123",
  "+ 20 100 555 0123",
  "1 800 555 0123",
];

test.each([0x30, 0x660, 0x6f0, 0x966, 0x9e6])(
  "a phone number with the zero %i runs left to right, wrapped too",
  (zero) => {
    for (const number of NUMBERS.map((each) => inDigits(zero, each))) {
      expect(shown(`${PHONE} ${number}.`)).toEqual([`.${number} ${reversed(PHONE)}`]);
      expect(shown(number, { rightToLeft: true })).toEqual([number]);
      for (let width = 19; width < 26; width++) {
        const lines = shown(`${PHONE} ${number}`, { width });
        expect(lines.join("").replace(reversed(PHONE), "").replaceAll(" ", "")).toBe(
          number.replaceAll(" ", ""),
        );
      }
    }
  },
);

test("a range is no phone number, and is read from the right", () => {
  expect(shown(`${TO} 10-20`)).toEqual([`20-10 ${reversed(TO)}`]);
});

test("an Arabic word that changes style keeps its letters joined", () => {
  const paragraph = paragraphOf(["م", "ر", "حبا"]);
  const texts = paragraph.fragmentsOf(paragraph.lineAt(0)).map(({ text }) => text);
  expect(texts).toEqual(["حبا", "\u200f\u200dر", "م\u200d\u200f"]);
});

test("a line of a long paragraph gets the levels that it has in the whole", () => {
  const bidi = createBidi();
  const piece = fc.constantFrom("ab", "אב", "سل", " ", " ", "7,", "٣,", "(", ")", "!", "[", "]", "नम", "%");
  const property = fc.property(
    fc.array(piece, { minLength: 400, maxLength: 500 }),
    fc.nat(370),
    fc.boolean(),
    (pieces, start, rightToLeft) => {
      const text = pieces.join("");
      const end = start + 20 + text.slice(start + 19).search(/[^ ]/);
      const { levels } = bidi.getEmbeddingLevels(text, rightToLeft ? "rtl" : "ltr");
      expect(createLevels(text, rightToLeft)(start, end)).toEqual(levels.subarray(start, end));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each([
  ["12.05.2024 10:30", "10:30 12.05.2024"],
  ["10:05 0501234567", "0501234567 10:05"],
  ["5 050-1234567", "050-1234567 5"],
  ["10 20 30 40", "40 30 20 10"],
  ["2019 2020", "2020 2019"],
  ["1 250 000", "1 250 000"],
])("%s is read from the right, number by number", (numbers, expected) => {
  expect(shown(`${SALE} ${numbers}`)).toEqual([`${expected} ${reversed(SALE)}`]);
});

test("a vowel sign that begins a span stays with its consonant", () => {
  const paragraph = paragraphOf(["क", "िताब"]);
  expect(paragraph.fragmentsOf(paragraph.lineAt(0)).map(({ text }) => text)).toEqual(["कि", "ताब"]);
});
