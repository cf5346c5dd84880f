import { anyOf } from "./any-of.js";
import { classOf, EAST_ASIAN, WITHOUT_SPACES } from "./break-classes.js";
import { graphemes } from "./graphemes.js";
import { wordBoundaries } from "./syllables.js";

/**
 * The rules of UAX 14 in their order, each with whether it allows a break. Where none applies, a line may break.
 * A pattern is matched against the classes around a place, with `|` at the place.
 */
const RULES: readonly (readonly [pattern: RegExp, breaks: boolean])[] = [
  [/\|[ z]/, false], // LB7
  [/z *\|/, true], // LB8
  [
    anyOf(
      /[wg]\||\|w|[^ h-]\|g/, // LB11, LB12
      /\|[})!/]|[({] *\|/, // LB13, LB14
      /(^|[({<>qg z])< *\||\|>([ gw})<>q!,/z]|$)/, // LB15a, LB15b
    ),
    false,
  ],
  [/ \|,n/, true], // LB15c
  [/\|,|[})] *\|:|_ *\|_/, false], // LB15d, LB16, LB17
  [/ \|/, true], // LB18
  [/\|[<>q]|[<>q]\|/, false], // LB19
  [/\|o|o\|/, true], // LB20
  [
    anyOf(
      /(^|[ zog])[h-]\|[aHs]|H[h-]\|[^H]/, // LB20a, LB21a
      /\|[bh:e-]|B\||\/\|H/, // LB21, LB21b, LB22
      /[aHsn]\|[aHsn(]|[),]\|[aHsn]/, // LB23, LB28, LB29, LB30
      /\$\|i|i\|%|[$%]\|[aHs]|[aHs]\|[$%]/, // LB23a, LB24
      /n[/,]*[})]?\|[$%]|[$%]\|([({],?)?n|-\|n|n[/,]*\|n/, // LB25
    ),
    false,
  ],
];

/** How many graphemes before a place the rules get to see. */
const CONTEXT = 24;

/** The offsets inside `text` at which a line may end. The text has no line feed. */
export function lineBreaks(text: string): number[] {
  const parts: string[] = [];
  let classes = "";
  for (const grapheme of graphemes(text)) {
    const sign = classOf(grapheme);
    // A control belongs to what is before it. (LB9, LB10)
    if (sign === "m" && /[^ z]/.test(classes.slice(-1))) parts.push((parts.pop() ?? "") + grapheme);
    else {
      parts.push(grapheme);
      classes += sign === "m" ? "a" : sign;
    }
  }
  const words = WITHOUT_SPACES.test(text) ? wordBoundaries(text) : [];
  const isWide = (index: number) => classes[index] !== "r" && EAST_ASIAN.test(parts[index]?.charAt(0) ?? "");

  function breaksBefore(index: number, offset: number): boolean {
    const pair = classes.slice(index - 1, index + 1);
    if (pair === "aa") return false;
    if (pair === "ss") return words.indexOf(offset) >= 0;
    let before = classes.slice(Math.max(0, index - CONTEXT), index);
    let after = classes.slice(index, index + 3);
    // Among East Asian characters, a quotation mark is free on its outer side. (LB19a)
    if (pair[1] === "<" && isWide(index - 1) && isWide(index + 1)) after = "i";
    if (pair[0] === ">" && isWide(index - 2) && isWide(index)) before = "i";
    const place = `${before}|${after}`;
    const found = RULES.find(([pattern]) => pattern.test(place));
    return (found?.[1] ?? true) && text[offset - 1] !== "\u200d";
  }

  const breaks: number[] = [];
  let offset = 0;
  parts.forEach((part, index) => {
    if (index > 0 && breaksBefore(index, offset)) breaks.push(offset);
    offset += part.length;
  });
  return breaks;
}
