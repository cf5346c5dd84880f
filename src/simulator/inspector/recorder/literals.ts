import type { Overrides } from "../../../theme/overrides.js";
import { LANGUAGES, THEMES } from "../../choices.js";

/** Matches characters that are invisible or reorder a line, and the `<` that could end a script on a page. */
const UNSAFE = /[\u007f-\u00a0\u061c\u200b\u200e\u200f\u2028-\u202f\u2066-\u2069\ufeff]|<(?=[/!])/g;

/** A string literal that holds exactly this text. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const objectCode = (entries: readonly (string | false | undefined)[]): string => {
  const present = entries.filter(Boolean);
  return present.length > 0 ? `{ ${present.join(", ")} }` : "{}";
};

/** Writes a theme, a locale or a direction as code. One that the package exports is added to `imports`. */
export function choiceCode(value: Overrides[keyof Overrides], imports: Set<string>): string {
  if (typeof value === "string") return quote(value);
  const name = [...THEMES, ...LANGUAGES].find((choice) => choice.value === value)?.exported ?? "undefined";
  imports.add(name);
  return name;
}

export const overridesCode = (overrides: Overrides, imports: Set<string>): string =>
  objectCode(
    (["theme", "locale", "direction"] as const).map(
      (name) => overrides[name] && `${name}: ${choiceCode(overrides[name], imports)}`,
    ),
  );
