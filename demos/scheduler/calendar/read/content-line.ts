import type { Property } from "../model/component.js";
import { withoutControls } from "../model/text.js";
import type { Line } from "./lines.js";

/** A property and where it stood. Until it is decoded, its value still has its folds and its encoding. */
export interface LocatedProperty extends Property {
  readonly line: number;
}

const PLAIN_NAME = /^[A-Z][A-Z-]*(?=:)/;
const NAME = /^\s*([a-z][\w.-]*)[ \t]*(?=[;:])/i;
const ENCODINGS = ["QUOTED-PRINTABLE", "BASE64", "8BIT", "7BIT"];
const KEYWORD_PARAMS = ["VALUE", "ENCODING", "RELATED", "RANGE"];
// Outlook has written zone names with a colon and no quotes.
const UNQUOTED_ZONE = /^([\w-]+;TZID=)(\(?(?:UTC|GMT)[+-]\d\d?:\d\d[^":]{0,100})(:\d{8})/i;

export function unfold(text: string): string {
  return text.includes("\n") ? text.replace(/\n[ \t]/g, "") : text;
}

/** Splits at separators outside quotes, up to the first colon outside quotes. */
function splitUnquoted(text: string, separator: string): { pieces: string[]; colon: number } {
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') index = Math.max(text.indexOf('"', index + 1), index);
    else if (character === separator || character === ":") {
      pieces.push(text.slice(start, index));
      if (character === ":") return { pieces, colon: index };
      start = index + 1;
    }
  }
  pieces.push(text.slice(start));
  return { pieces, colon: -1 };
}

/** The text may still be bytes, and `trim` would take the 0xa0 that ends a character for a space. */
function trimSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end).replace(/^[ \t]+/, "");
}

function parseParams(pieces: string[]): Property["params"] {
  const params: Record<string, string[]> = {};
  for (const piece of pieces) {
    const text = trimSpaces(withoutControls(unfold(piece)));
    if (text === "") continue;
    // vCalendar lets a value stand without its name.
    const [, given, list = text] = /^([\w-]+)\s*=([^]*)$/.exec(text) ?? [];
    const name = given?.toUpperCase() ?? (ENCODINGS.includes(text.toUpperCase()) ? "ENCODING" : "TYPE");
    for (const item of splitUnquoted(list, ",").pieces) {
      const value = (name === "TZID" ? item : trimSpaces(item)).replace(/"/g, "");
      (params[name] ??= []).push(KEYWORD_PARAMS.includes(name) ? value.toUpperCase() : value);
    }
  }
  const tzid = params.TZID?.join(",");
  if (tzid !== undefined) params.TZID = [trimSpaces(tzid)];
  return Object.keys(params).length > 0 ? params : undefined;
}

/** Gives nothing for a line that is no property. */
export function parseLine({ number, text: given }: Line): LocatedProperty | undefined {
  const plainName = PLAIN_NAME.exec(given)?.[0];
  if (plainName)
    return { name: plainName, params: undefined, value: given.slice(plainName.length + 1), line: number };
  const text = given.replace(UNQUOTED_ZONE, '$1"$2"$3');
  const { pieces, colon } = splitUnquoted(text, ";");
  const name = NAME.exec(`${unfold(pieces[0] ?? "")}:`)?.[1]?.toUpperCase();
  if (colon < 0 || !name) return undefined;
  const params = pieces.length > 1 ? parseParams(pieces.slice(1)) : undefined;
  return { name, params, value: text.slice(colon + 1), line: number };
}
