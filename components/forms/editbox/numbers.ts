import { toAsciiDigits } from "../../../src/index.js";
import type { EDITBOX_WORDS } from "./words.js";

interface NumberReading {
  /** Missing when the text is empty, no number, or ambiguous. */
  readonly value?: number;
  /** The two things that it may mean, each written so that it cannot be mistaken. */
  readonly either?: { whole: string; fraction: string };
}

/** Thousands in threes, or in India's twos before the last three. */
const GROUPED = /^[1-9]\d{0,2}(?:(?:_\d{3})+|(?:_\d{2})+_\d{3})$/;

export function decimalSignOf(lang: string): "." | "," {
  try {
    return (1.5).toLocaleString(lang).includes(",") ? "," : ".";
  } catch {
    // The tag is one that this engine cannot read.
    return ".";
  }
}

/** Reads a number as people type it. The language decides only cases like "1,234". */
export function readNumber(typed: string, lang: string): NumberReading {
  const text = toAsciiDigits(typed)
    .replace(/[\s\u061c\u200e\u200f]/g, "")
    .replace(/[\u2212\u2013\uff0d]/g, "-")
    .replace(/[\u060c\uff0c]/g, ",")
    .replace(/\uff0e/g, ".");
  const [, sign = "", body = ""] = /^([-+]?)([\d.,'\u2019\u066b\u066c]*)$/.exec(text) ?? [];
  if (!/\d/.test(body)) return {};

  const marks: string[] = body.match(/\D/g) ?? [];
  const last = marks[marks.length - 1] ?? "";
  const hasFraction = /[.,\u066b]/.test(last) && marks.indexOf(last) === marks.length - 1;
  const [whole = "", fraction = ""] = hasFraction ? body.split(last) : [body];
  const separators = hasFraction ? marks.slice(0, -1) : marks;
  const isGrouped = GROUPED.test(whole.replace(/\D/g, "_"));
  if (separators.some((mark) => !isGrouped || mark !== separators[0] || mark === "\u066b")) return {};

  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(body) && last !== decimalSignOf(lang)) {
    const parts = [sign + whole, fraction];
    return { either: { whole: parts.join(""), fraction: parts.join(decimalSignOf(lang)) } };
  }
  const value = Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}`);
  // A larger number would silently lose digits. Adding 0 turns -0 into 0.
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? { value: value + 0 } : {};
}

/** Returns the error message for a text that is not a number. An empty text has none. */
export function numberErrorOf(
  text: string,
  lang: string,
  word: (name: keyof typeof EDITBOX_WORDS) => string,
): string | undefined {
  const { value, either } = readNumber(text, lang);
  if (value !== undefined || !text.trim()) return undefined;
  if (!either) return word("editboxNotANumber");
  return word("editboxAmbiguousNumber")
    .replace("{whole}", either.whole)
    .replace("{fraction}", either.fraction);
}
