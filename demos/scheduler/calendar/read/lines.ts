import type { Source } from "./source.js";

/** A property's lines, joined. A line feed marks each fold, because the two formats unfold differently. */
export interface Line {
  number: number;
  text: string;
}

const LINE_END = /\r\r?\n|\r|\n/;

/** Gives the lines that end in each chunk. */
function* physicalLines(source: Source): Generator<string[], void> {
  let unfinished = "";
  let returns = "";
  for (const chunk of source.chunks()) {
    const text = returns + chunk;
    // The line feed that belongs to a carriage return may come with the next chunk.
    returns = /\r{0,2}$/.exec(text.slice(-2))?.[0] ?? "";
    const lines = text.slice(0, text.length - returns.length).split(LINE_END);
    lines[0] = unfinished + (lines[0] ?? "");
    unfinished = lines.pop() ?? "";
    yield lines;
  }
  yield [unfinished];
}

const HEAD = /^[^":]*(?:"[^"]*"[^":]*){0,100}:/;
const MAX_HEAD = 2000;
/** Programs leave a soft break at the end of a value. It must not swallow what an event cannot do without. */
const BOUNDARY = /^\s*((BEGIN|END)\s?:\s?V[A-Z]+|DT(START|END)(;[^:]{1,200})?:\d{8}(T\d{6}Z?)?)\s*$/i;
const KNOWN_PROPERTY =
  /^(X-[\w-]+|DT[A-Z]+|[ADMP]ALARM|(R|EX)(RULE|DATE)|SUMMARY|DESCRIPTION|LOCATION|UID|CATEGORIES|CLASS|PRIORITY|STATUS|SEQUENCE|TRANSP|LAST-MODIFIED|D?CREATED|ATTENDEE|ATTACH|URL|DUE)[;:]/i;
// Files that were joined have a byte order mark in the middle, and handsets pad theirs.
// eslint-disable-next-line no-control-regex -- the padding is NUL, or the end-of-file mark of DOS
const DEBRIS = /^(\ufeff|\xef\xbb\xbf|[\x00\x1a]+)/;

/** Only after a full line is a line of spaces a fold, and not a blank line. */
function isFull(line: string, isBytes: boolean): boolean {
  const octets = isBytes ? line.length : new TextEncoder().encode(line).length;
  return octets >= 72 && octets <= 76;
}

/** Undoes folding and quoted-printable's soft breaks, and drops blank lines. Gives some lines for each chunk. */
export function* logicalLines(source: Source): Generator<Line[], void> {
  let open: Line | undefined;
  let number = 0;
  let isQuotedPrintable = false;
  let isInValue = false;
  let hasSoftBreak = false;
  let followsBlank = false;
  let previous = "";
  /** The indentation of a file that was pasted from a page or a template. */
  let margin = "";
  /** The spaces that such a file has after every line. */
  let padding = "";

  function append(line: Line, separator: string, text: string): void {
    if (line.text === "" && /^[A-Z-]+:/.test(text)) isInValue = true;
    else if (!isInValue && text.includes(":")) {
      // The colon may be in a quoted parameter, so a long head is looked at again with each further one.
      const head = HEAD.exec(line.text + text)?.[0];
      isInValue = head !== undefined || line.text.length > MAX_HEAD;
      isQuotedPrintable = /;(ENCODING=)?QUOTED-PRINTABLE/i.test(head?.replace(/\n[ \t]/g, "") ?? "");
    }
    const trimmed = isQuotedPrintable ? text.trimEnd() : text;
    hasSoftBreak = isQuotedPrintable && trimmed.endsWith("=");
    line.text += separator + (hasSoftBreak ? trimmed.slice(0, -1) : text);
  }

  function join(lines: string[]): Line[] {
    const finished: Line[] = [];
    for (const physical of lines) {
      number++;
      let text = physical.replace(DEBRIS, "");
      if (!open) margin = /^[ \t]*(?=BEGIN)/i.exec(text)?.[0] ?? "";
      if (!open) padding = /^\s*BEGIN:\w+([ \t]*)$/i.exec(text)?.[1] ?? "";
      if (padding && text.endsWith(padding)) text = text.slice(0, -padding.length);
      if (margin && text.startsWith(margin)) text = text.slice(margin.length);
      const isBlank =
        text === "" || (text.trim() === "" && !hasSoftBreak && !isFull(previous, source.isBytes));
      previous = text;
      if (isBlank) {
        followsBlank = true;
        continue;
      }
      const isIndented = text.startsWith(" ") || text.startsWith("\t");
      const endsValue = () => BOUNDARY.test(text) || (followsBlank && KNOWN_PROPERTY.test(text));
      if (open && hasSoftBreak && !endsValue()) append(open, "", text);
      else if (open && isIndented) append(open, "\n", text);
      else {
        if (open) finished.push(open);
        open = { number, text: "" };
        isInValue = isQuotedPrintable = false;
        append(open, "", text);
      }
      followsBlank = false;
    }
    return finished;
  }

  for (const lines of physicalLines(source)) yield join(lines);
  if (open) yield [open];
}
