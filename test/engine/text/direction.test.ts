// The sample texts were written by a language model. Lines are compared as they stand on the screen, left to right.
import createBidi from "bidi-js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { levelsOf } from "../../../src/engine/text/direction.js";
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
const NUMBERS = ["+20 100 555 0123", "(021) 555-0123", "0300-5550123", "+44 (0) 20 5550 0123", "*123*4#"];

test.each([0x30, 0x660, 0x6f0, 0x966, 0x9e6])(
  "a phone number with the zero %i runs left to right, wrapped too",
  (zero) => {
    for (const number of NUMBERS.map((each) => inDigits(zero, each))) {
      expect(shown(`${PHONE} ${number}.`)).toEqual([`.${number} ${reversed(PHONE)}`]);
      expect(shown(number, { rightToLeft: true })).toEqual([number]);
      for (let width = 12; width < 22; width++) {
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
  expect(texts).toEqual(["حبا", "\u200dر", "م\u200d"]);
});

test("a line of a long paragraph gets the levels that it has in the whole", () => {
  const bidi = createBidi();
  const piece = fc.constantFrom(
    "ab",
    "אב",
    "سل",
    " ",
    " ",
    "7,",
    "٣,",
    "(",
    ")",
    "!",
    "\u2067",
    "\u2069",
    "\u202a",
    "\u202c",
    "%",
  );
  const property = fc.property(
    fc.array(piece, { minLength: 400, maxLength: 500 }),
    fc.nat(370),
    fc.boolean(),
    (pieces, start, rightToLeft) => {
      const text = pieces.join("");
      const end = start + 20 + text.slice(start + 19).search(/[^ ]/);
      const { levels } = bidi.getEmbeddingLevels(text, rightToLeft ? "rtl" : "ltr");
      expect(levelsOf(text, start, end, rightToLeft)).toEqual(levels.subarray(start, end));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});
