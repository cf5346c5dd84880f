import { fromBinary, toBinary, toUtf8Binary, withHead } from "./binary.js";
import { decode, type Labelling } from "./decode.js";
import { joinWords } from "./words.js";

const LONGEST_HEAD = 256 * 1024;
const FIELD = /^(?:[!-9;-~]+[ \t]*:|[ \t])/;
const ESSENTIAL_FIELD = /^(?:from|to|subject|date|message-id|mime-version|content-[\w-]+)[ \t]*:/i;
const READ_FIELD = /^(?:subject|from|sender|to|cc|reply-to):/i;
const SEARCHED_FOR_CHARSET = 64 * 1024;
const [CR, LF] = [13, 10];

/** Undoes what saving a message as a text file may do: UTF-16, a byte order mark, old Mac line ends. */
async function asOnTheWire(bytes: Uint8Array): Promise<Uint8Array> {
  const isWide = /^(?:\xff\xfe|\xfe\xff)/.test(toBinary(bytes.subarray(0, 2)));
  const narrow = isWide ? new TextEncoder().encode(await decode(bytes, { label: "utf-16" })) : bytes;
  const lines = narrow.includes(LF) ? narrow : narrow.map((byte) => (byte === CR ? LF : byte));
  const lead = /^(?:\xef\xbb\xbf)?(?:\s*\n(?=[\w-]+:|From ))?/.exec(toBinary(lines.subarray(0, 256)));
  return lines.subarray(lead?.[0].length);
}

/** The header's lines with their ends, a character for each byte. */
export function headOf(source: Uint8Array): string {
  const start = toBinary(source.subarray(0, LONGEST_HEAD));
  const blank = /(^|\n)\r?\n/.exec(start);
  return blank ? start.slice(0, blank.index + (blank[1] ?? "").length) : start;
}

/**
 * The parser ends the header at the first line that is not a field. If essential fields follow such a line, it is
 * folded into the field above.
 */
function foldStrayLines(lines: string[]): string[] {
  const last = lines.map((line) => ESSENTIAL_FIELD.test(line)).lastIndexOf(true);
  const first = lines.findIndex((line) => FIELD.test(line));
  return lines.flatMap((line, index) => {
    if (index > last || FIELD.test(line)) return [line];
    return index < first ? [] : [` ${line}`];
  });
}

/** RFC 2045 has a malformed type read as plain text. The parser would make a file of the body. */
const repairType = (head: string): string =>
  head
    .replace(/^(content-type:[ \t]*)[\w-]*(?=[ \t]*(?:;|\r?\n(?![ \t])))/im, "$1text/plain")
    .replace(/^(content-type:\s*[\w-]+\/[\w.+-]+)(?=\s+[\w-]+=)/im, "$1;");

/** The first charset that a Content-Type names, which is that of the main text. */
export function declaredCharset(source: Uint8Array): string | undefined {
  const start = toBinary(source.subarray(0, SEARCHED_FOR_CHARSET));
  return /^content-type:(?:.|\r?\n[ \t]){0,300}?charset\s*=\s*"?([\w.:-]+)/im.exec(start)?.[1];
}

/** The message with a header that the parser can read. Old programs write theirs in the body's charset. */
export async function repairSource(
  bytes: Uint8Array,
  onAssumed: Labelling["onAssumed"],
): Promise<Uint8Array> {
  const source = await asOnTheWire(bytes);
  const head = headOf(source);
  const label = declaredCharset(source);
  async function inUtf8(field: string): Promise<string> {
    const isRead = READ_FIELD.test(field);
    if (!isRead && !/^content-/i.test(field)) return field;
    const name = field.slice(0, field.indexOf(":") + 1);
    const value = isRead ? await joinWords(field.slice(name.length)) : field.slice(name.length);
    const text = await decode(fromBinary(value), { label, isBorrowed: true, onAssumed });
    return name + (text === undefined ? value : toUtf8Binary(text));
  }
  // RFC 5322 has readers accept space before a field's colon, and the parser does not.
  const lines = foldStrayLines(head.replace(/^([\w-]+)[ \t]+:/gm, "$1:").split("\n"));
  const fields = await Promise.all(
    lines
      .join("\n")
      .split(/\n(?![ \t])/)
      .map(inUtf8),
  );
  const mended = repairType(fields.join("\n"));
  return mended === head ? source : withHead(mended, source.subarray(head.length));
}

/** Returns the raw body of a multipart message whose boundary never appears. */
export function undividedBody(source: Uint8Array): Uint8Array | undefined {
  const head = headOf(source);
  if (!/^content-type:\s*multipart\//im.test(head)) return undefined;
  const body = source.subarray(head.length);
  const boundary = /\bboundary\s*=\s*"?([^"\r\n;]+)/i.exec(head)?.[1]?.trim();
  return boundary && toBinary(body).includes(`\n--${boundary}`) ? undefined : body;
}
