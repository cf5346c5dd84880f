import { decodeWords } from "postal-mime";
import { fromBinary, toUtf8Binary } from "./binary.js";
import { decode, ESCAPE } from "./decode.js";

const WORD = /=\?([^?*\s]+)(?:\*[\w-]*)?\?([BQ])\?([^?]*)\?=/gi;
const RUN = new RegExp(`${WORD.source}(?:\\s*${WORD.source})*`, "gi");
/** Joined ISO-2022-JP words have two escape sequences in a row, which a decoder treats as an error. */
const IDLE_SHIFT = new RegExp(`${ESCAPE}\\([BJ](?=${ESCAPE})`, "g");

/** Returns a string with one character for each byte. Throws if the base64 is damaged. */
function bytesIn(encoding: string, text: string): string {
  if (encoding.toUpperCase() === "B") return atob(text.replace(/=+$/, ""));
  return text
    .replace(/_|\r?\n[ \t]/g, " ")
    .replace(/=([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

const asWord = (charset: string, bytes: string) => `=?${charset}?B?${btoa(bytes)}?=`;

function piecesOf(run: string) {
  const pieces: { charset: string; bytes: string }[] = [];
  for (const [, label = "", encoding = "", text = ""] of run.matchAll(WORD)) {
    const [charset, last] = [label.toLowerCase(), pieces.at(-1)];
    let bytes;
    try {
      bytes = bytesIn(encoding, text);
    } catch {
      return undefined;
    }
    // A word of UTF-7 or UTF-16 sets its own shift or byte order.
    if (last?.charset === charset && !/utf-?(7|16)/.test(charset)) last.bytes += bytes;
    else pieces.push({ charset, bytes });
  }
  return pieces;
}

async function joinRun(run: string): Promise<string> {
  const pieces = piecesOf(run);
  if (!pieces) return run;
  let text = "";
  for (const { charset, bytes } of pieces) {
    const whole = bytes.replace(IDLE_SHIFT, "");
    text += (await decode(fromBinary(whole), { label: charset })) ?? decodeWords(asWord(charset, whole));
  }
  return asWord("utf-8", toUtf8Binary(text));
}

/**
 * Makes each run of encoded words (RFC 2047) in a field one word of UTF-8. Programs cut a character in two
 * between words, or leave a comma in one, and the parser reads neither.
 */
export async function joinWords(field: string): Promise<string> {
  const joined = await Promise.all((field.match(RUN) ?? []).map(joinRun));
  let next = 0;
  return field.replace(RUN, (run) => joined[next++] ?? run);
}

/** Removes control characters from a header's text, including the bidirectional ones that could disguise it. */
export const cleanLine = (text: string | null | undefined): string =>
  (text ?? "").replace(/[^\t -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g, "").trim();
