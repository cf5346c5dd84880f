import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import { createSignal } from "solid-js";
import { Editbox } from "solid-responder";
import { expect, test } from "vitest";
import { renderRigged } from "../../../support/rigged.js";

const digitsOf = (text) => text.replace(/\D/g, "");
const inFours = (text) => digitsOf(text).replace(/(\d{4})(?=\d)/g, "$1 ");
const inThousands = (text) => digitsOf(text).replace(/\B(?=(\d{3})+$)/g, ",");

/** A field whose author rewrites every change. A bar in a text stands for the caret. */
function renderRewriting(start, rewrite, type = "text") {
  const [value, setValue] = createSignal(start.replace("|", ""));
  const applet = renderRigged(() => (
    <Editbox label="Field" type={type} value={value()} onChange={(text) => setValue(rewrite(text))} />
  ));
  const field = applet.getByLabelText("Field");
  applet.press(...Array(start.length - 1 - start.indexOf("|")).fill("left"));
  const shown = () =>
    `${field.value.slice(0, field.selectionStart)}|${field.value.slice(field.selectionStart)}`;
  return { ...applet, setValue, shown };
}

test.each([
  ["groups of four", "0|000", inFours, "12", "012|0 00"],
  ["a new group", "0000|", inFours, "12", "0000 12|"],
  ["thousands", "1,00|0", inThousands, "00", "100,00|0"],
  ["a unit after it", "|", (text) => `${digitsOf(text)} kg`, "25", "25| kg"],
  ["a prefix", "|", (text) => (text.startsWith("+1 ") ? text : `+1 ${text}`), "15", "+1 15|"],
  ["both", "|", (text) => `($${digitsOf(text)})`, "42", "($42|)"],
  ["capitals", "AB|AB", (text) => text.toUpperCase(), "ab", "ABAB|AB"],
  ["a cut at the end", "11|11", (text) => text.slice(0, 4), "2", "112|1"],
  ["leading zeros", "0|", (text) => String(Number(text)), "57", "57|"],
  ["a refusal", "1|11", digitsOf, "x", "1|11"],
  ["a symbol", "a | b", (text) => text.replace(":)", "🙂"), ":)", "a 🙂| b"],
  ["an abbreviation", "|", (text) => text.replace("brb", "be right back"), "brb", "be right back|"],
  ["clear over a separator", "1234 |56", inFours, "{Backspace}{Backspace}", "123|5 6"],
  [
    "clear over an Arabic separator",
    "12٬|345",
    (text) => inThousands(text).replaceAll(",", "٬"),
    "{Backspace}{Backspace}",
    "1|٬345",
  ],
  [
    "capitals in a long text",
    `${"ab ".repeat(150)}c|${" ab".repeat(2)}`,
    (text) => text.toUpperCase(),
    "d",
    `${"AB ".repeat(150)}CD|${" AB".repeat(2)}`,
  ],
])("the caret keeps its place through %s", async (_, start, rewrite, typed, expected) => {
  const { shown } = renderRewriting(start, rewrite);
  await userEvent.keyboard(typed);
  expect(shown()).toBe(expected);
});

test("however digits are grouped, those typed at the keypad stand together where the caret was", () => {
  const digits = (most) => fc.stringMatching(new RegExp(`^[01]{0,${most}}$`));
  const property = fc.property(
    digits(7),
    digits(4),
    digits(7),
    fc.constantFrom(inFours, inThousands),
    (before, typed, after, group) => {
      const text = group(before + after);
      const caret = new RegExp(`^(\\D?\\d){${before.length}}`).exec(text)[0].length;
      const { press, shown, unmount } = renderRewriting(
        `${text.slice(0, caret)}|${text.slice(caret)}`,
        group,
        "tel",
      );
      press(...typed);
      expect(shown().replace(/[ ,]/g, "")).toBe(`${before}${typed}|${after}`);
      unmount();
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a text that the author sets unasked keeps a caret that was at the end there, and any other beside its letters", () => {
  const { setValue, shown, press } = renderRewriting("hi|", (text) => text);
  setValue("hi there");
  expect(shown()).toBe("hi there|");
  press("left", "left");
  setValue("Oh, hi there, you");
  expect(shown()).toBe("Oh, hi the|re, you");
});
