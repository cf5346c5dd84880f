import fc from "fast-check";
import { expect, test } from "vitest";
import { useBrowser } from "./support/pages.js";

const { openFixture } = useBrowser();

const piece = fc.constantFrom(
  ...["Cape", "Town", "x", "שלום", "בית", "مرحبا", "دَرس", "می\u200cرود", "नमन", "漢"],
  ...["7", "25", "٣", "۴۵", "%", "$", "-", ",", ".", ":", "/", "!", "؟", "(", ")", "[", "]", "«", "»", "😀"],
  ...[" ", " ", " ", " ", " ", " ", "\u200e", "\u200f"],
);
const span = fc.record(
  {
    text: fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join("")),
    bold: fc.boolean(),
    italic: fc.boolean(),
    dir: fc.oneof({ arbitrary: fc.constant(undefined), weight: 7 }, fc.constantFrom("ltr", "rtl", "auto")),
  },
  { noNullPrototype: true },
);
/** Seven digits may be a phone number, whose groups we keep in order and a browser does not. */
const isComparable = ({ spans }) => {
  const text = spans.map((each) => each.text).join("");
  return (
    /\p{L}/u.test(text) &&
    (text.match(/\p{Nd}/gu) ?? []).length < 7 &&
    spans.every((each) => !each.dir || /[^\s\p{Cf}]/u.test(each.text))
  );
};
const sample = fc
  .record({
    spans: fc.array(span, { minLength: 2, maxLength: 7 }),
    dir: fc.constantFrom("ltr", "rtl", "auto"),
    width: fc.constantFrom(110, 200, 590),
  })
  .filter(isComparable);

test.each(["label", "field", "browser"])("a %s puts glyphs in the order that Chromium does", async (kind) => {
  const page = await openFixture("glyph-order");
  let wrapped = 0;
  for (const each of fc.sample(sample, { seed: kind.length + kind.charCodeAt(0), numRuns: 250 })) {
    const { ours, theirs } = await page.evaluate((given) => window.compare(given), { ...each, kind });
    expect(ours, JSON.stringify(each)).toEqual(theirs);
    if (ours.length > 1) wrapped++;
  }
  expect(wrapped).toBeGreaterThan(50);
});
