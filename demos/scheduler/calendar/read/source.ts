import { CalendarError } from "./problems.js";

export const MAX_FILE_BYTES = 20 * 1024 * 1024;

const CHUNK = 8192;
const SNIFFED = 8 * CHUNK;
const BEGINNING = /^(\ufeff|\xef\xbb\xbf)?[ \t]{0,80}BEGIN[ \t]?:[ \t]?V(CALENDAR|EVENT)[ \t]*$/im;

/** A file as pieces of text, so that no step has to handle all of it. */
export interface Source {
  /**
   * True if each character stands for a byte. Decoding waits, because every property may have its own character set.
   */
  isBytes: boolean;
  chunkCount: number;
  chunks(): Generator<string, void>;
}

function binaryString(bytes: Uint8Array): string {
  return String.fromCharCode.apply(null, bytes as unknown as number[]);
}

function utf16Of(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : undefined;
}

function createSource(input: Uint8Array | string): Source {
  const utf16 = typeof input === "string" ? undefined : utf16Of(input);
  return {
    isBytes: typeof input !== "string" && !utf16,
    chunkCount: Math.ceil(input.length / CHUNK),
    *chunks() {
      const decoder = utf16 && new TextDecoder(utf16);
      for (let start = 0; start < input.length; start += CHUNK) {
        if (typeof input === "string") yield input.slice(start, start + CHUNK);
        else if (decoder) yield decoder.decode(input.subarray(start, start + CHUNK), { stream: true });
        else yield binaryString(input.subarray(start, start + CHUNK));
      }
    },
  };
}

function refusalOf(head: string): string {
  if (head.trim() === "") return "The file is empty.";
  if (/BEGIN:VCARD/i.test(head)) return "The file holds contacts (vCard), not a calendar.";
  if (head.startsWith("PK\x03\x04"))
    return "The file is a ZIP archive. Unpack it and import the calendar inside.";
  return "The file is not a calendar: it does not start with BEGIN:VCALENDAR.";
}

/** Refuses a file by its size and its start alone. */
export function openSource(input: Uint8Array | string): Source {
  if (input.length > MAX_FILE_BYTES) throw new CalendarError("too-large", "The file is larger than 20 MB.");
  const source = createSource(input);
  let head = "";
  for (const chunk of source.chunks()) {
    head += chunk;
    if (head.length >= SNIFFED) break;
  }
  if (!BEGINNING.test(head)) throw new CalendarError("not-a-calendar", refusalOf(head));
  return source;
}
