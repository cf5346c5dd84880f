import { anyOf } from "./any-of.js";
import { toAsciiDigits } from "./digits.js";

const FEWEST_DIGITS = 7;

/** The first of these that fits is taken, so that a number is never entered in its middle. */
const NUMBER = new RegExp(
  anyOf(
    // A service code.
    /[*#]+\d[\d*+]*#/,
    // A time, a date with dots, a decimal or a range of years, whose neighbours are numbers of their own.
    /(\d+[:.,]\d[\d:.,]*|(?:19|20)\d\d[ -](?:19|20)\d\d(?![ -]?\d))/,
    // After a plus, a zero or an area code, groups may be set apart in any way.
    /(?:\+ ?\d+|\(\+?\d+\)\d*|0\d*)(?:[ \xa0]?\(\d+\)\d*|(?:[ \xa0]?[/\u2010-\u2013-][ \xa0]?|[ \xa0.])\d+(?![\d:]\d|\d))*/,
    // Otherwise only by a space or a hyphen, and the first group is long, or they are thousands.
    /(?:\d{3,}|1(?=[ -]\(?\d{3})|\d\d?(?=(?:[ \xa0][1-9]\d\d|[ \xa0]000){2}))(?: ?\(\d+\)\d*|[ \xa0\u2011-]\d+(?![\d:]\d|\d))*/,
    /(\d+)/,
  ).source,
  "g",
);

/** Visits the phone numbers in a text, in the digits of any script, each with its first digit. */
export function eachPhoneNumber(
  text: string,
  visit: (start: number, end: number, digit: string) => void,
): void {
  const plain = toAsciiDigits(text);
  for (let found; (found = NUMBER.exec(plain));) {
    const [number] = found;
    const { index } = found;
    // A plus between two numbers adds them.
    const hasPrefix = /^\(?[+*#]/.test(number) && !/\d ?$/.test(plain.slice(Math.max(0, index - 2), index));
    const isLong = number.replace(/\D/g, "").length >= FEWEST_DIGITS;
    if (!found[1] && !found[2] && (hasPrefix || isLong))
      visit(index, index + number.length, text.charAt(index + number.search(/\d/)));
  }
}
