const BULLETS = ["•", "–", "·"];
const ROMAN_DIGITS = ["", "a", "aa", "aaa", "ab", "b", "ba", "baa", "baaa", "ac"];

function roman(number: number): string {
  const digits = String(number).split("").reverse();
  const letters = digits.map((digit, place) =>
    ROMAN_DIGITS[Number(digit)]?.replace(/./g, (letter) =>
      "ivxlcdm".charAt(2 * place + "abc".indexOf(letter)),
    ),
  );
  return letters.reverse().join("");
}

const alphabetic = (number: number): string =>
  number > 0 ? alphabetic(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26)) : "";

export const bullet = (level: number): string => BULLETS[level % BULLETS.length] ?? "";

/** `type` is the attribute of an `<ol>`. */
export function numeral(number: number, type = "1"): string {
  if (number < 1 || number > 3999 || !/^[ai]$/i.test(type)) return `${number}.`;
  const letters = /a/i.test(type) ? alphabetic(number) : roman(number);
  return `${type === type.toLowerCase() ? letters : letters.toUpperCase()}.`;
}
