import { quoted } from "../model/text.js";
import type { Report } from "./problems.js";

/** The libraries that turn bytes into text. */
export interface Codecs {
  TextDecoder: typeof TextDecoder;
  guessCharset: (sample: Uint8Array) => string;
}

/** The libraries are 100 kB, so they load only with the first file. */
export async function loadCodecs(): Promise<Codecs> {
  const [{ TextDecoder }, { guessCharset }] = await Promise.all([
    import("@exodus/bytes/encoding.js"),
    import("../../../guess-charset.js"),
  ]);
  return { TextDecoder, guessCharset };
}

/** A value as a string whose characters stand for bytes. */
export interface Encoded {
  binary: string;
  charset?: string | undefined;
  line: number;
}

export type DecodeText = (value: Encoded) => string;

const SAMPLE_BYTES = 16 * 1024;
// eslint-disable-next-line no-control-regex -- ISO-2022-JP and UTF-16 may use no byte above 0x7f
const NOT_ASCII = /[\x00\x1b\x80-\xff]/;

function bytesOf(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Decodes a value in its CHARSET, or in UTF-8 if it has none. For the values that are neither, chardet decides. */
export function createTextDecoder(codecs: Codecs, values: Iterable<Encoded>, report: Report): DecodeText {
  function decodeAsStated({
    binary,
    charset = "utf-8",
  }: Pick<Encoded, "binary" | "charset">): string | undefined {
    if (!NOT_ASCII.test(binary)) return binary;
    try {
      const decoder = new codecs.TextDecoder(charset, { fatal: true });
      // Programs write a Western label whatever they send, and Western text is hardly ever valid UTF-8.
      const asUtf8 = decoder.encoding === "windows-1252" ? decodeAsStated({ binary }) : undefined;
      return asUtf8 ?? decoder.decode(bytesOf(binary));
    } catch {
      return undefined;
    }
  }

  function detect({ line, charset }: Encoded): TextDecoder {
    // Given the whole file, chardet would take its English keywords for the text.
    let sample = "";
    for (const value of values) {
      // Repeated values are counted once, because they add no evidence.
      const text = ` ${value.binary.slice(0, SAMPLE_BYTES)}`;
      if (decodeAsStated(value) === undefined && !sample.includes(text)) sample += text;
      if (sample.length >= SAMPLE_BYTES) break;
    }
    const decoder = new codecs.TextDecoder(codecs.guessCharset(bytesOf(sample)));
    const cause = charset ? `cannot be read as ${quoted(charset)}` : "names no character set";
    report.repaired(
      line,
      `The text ${cause}, so ${decoder.encoding} was assumed. Check that it looks right.`,
    );
    return decoder;
  }

  let detected: TextDecoder | undefined;
  return (value) => decodeAsStated(value) ?? (detected ??= detect(value)).decode(bytesOf(value.binary));
}
