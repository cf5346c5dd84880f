import { fromBinary } from "./binary.js";

export const ESCAPE = "\u001b";
/** From a shift into JIS X 0208 or katakana, up to the shift back. */
const JIS_RUN = new RegExp(`(?:${ESCAPE}(?:\\$[@B]|\\(I)[!-~]*)+(?:${ESCAPE}\\([BJ])?`, "g");
/** Detection takes most of a second for a megabyte. */
const SAMPLE = 8192;
/** Mail programs write these labels regardless of the real charset, so they cannot be trusted. */
const DEFAULT_LABELS = ["windows-1252", "iso-2022-jp", "utf-8"];

async function decodeAs(bytes: Uint8Array, charset: string): Promise<string | undefined> {
  const { legacyHookDecode, normalizeEncoding } = await import("@exodus/bytes/encoding.js");
  const name = normalizeEncoding(charset);
  if (name === "replacement") return `[Text in ${charset.toUpperCase()}, which cannot be read here]`;
  // A mailing list adds its footer in UTF-8 to a text in ISO-2022-JP.
  if (name === "utf-8")
    return legacyHookDecode(bytes).replace(JIS_RUN, (run) =>
      legacyHookDecode(fromBinary(run), "iso-2022-jp"),
    );
  if (name) return legacyHookDecode(bytes, name);
  // The web's Encoding Standard lacks the DOS code pages, and UTF-7, in which Exchange writes its bounces.
  const { default: iconv } = await import("iconv-lite");
  return iconv.encodingExists(charset) && charset !== "binary" ? iconv.decode(bytes, charset) : undefined;
}

export interface Labelling {
  readonly label?: string;
  /** True if the label belongs to another text, as when a header borrows the body's. */
  readonly isBorrowed?: boolean;
  /** Told which charset was assumed for a text that has no usable label. */
  readonly onAssumed?: (charset: string) => void;
}

/**
 * Decodes bytes, or returns undefined if the parser's own decoding is right. ASCII and labelled UTF-8 load no
 * library.
 */
export async function decode(bytes: Uint8Array, labelling: Labelling = {}): Promise<string | undefined> {
  const { label = "", isBorrowed, onAssumed } = labelling;
  const shift = bytes.indexOf(ESCAPE.charCodeAt(0));
  const high = bytes.findIndex((byte) => byte > 0x7f);
  const first = high < 0 ? shift : high;
  if (first < 0 && (isBorrowed || !/utf-?(7|16|32)|hz|2022-(kr|cn)/i.test(label))) return undefined;
  if (/^utf-?8$/i.test(label) && shift < 0) return undefined;

  const [{ guessCharset }, { normalizeEncoding }] = await Promise.all([
    import("../../guess-charset.js"),
    import("@exodus/bytes/encoding.js"),
  ]);
  const start = Math.max(0, first - SAMPLE / 8);
  const guess = guessCharset(bytes.subarray(start, start + SAMPLE));
  const isCertain = guess === (high < 0 ? "ISO-2022-JP" : "UTF-8");
  const overrules = isCertain && (isBorrowed || DEFAULT_LABELS.includes(normalizeEncoding(label) ?? ""));
  const labelled = label && !overrules ? await decodeAs(bytes, label) : undefined;
  if (labelled === undefined && !isCertain) onAssumed?.(guess);
  return labelled ?? decodeAs(bytes, guess);
}
