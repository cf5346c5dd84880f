import { quoted } from "../model/text.js";
import type { Report } from "./problems.js";

/** The libraries that turn bytes into text. */
export interface Codecs {
  TextDecoder: typeof TextDecoder;
  /** The character sets that the bytes may be in, the likeliest first. */
  analyse: (bytes: Uint8Array) => { name: string }[];
}

/** They are 100 kB, so they load with the first file. */
export async function loadCodecs(): Promise<Codecs> {
  const [{ TextDecoder }, { analyse }] = await Promise.all([
    import("@exodus/bytes/encoding.js"),
    import("chardet"),
  ]);
  return { TextDecoder, analyse };
}

/** A value as a string whose characters stand for bytes. */
export interface Encoded {
  binary: string;
  charset: string | undefined;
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
  function decodeAsStated({ binary, charset = "utf-8" }: Encoded): string | undefined {
    if (!NOT_ASCII.test(binary)) return binary;
    try {
      return new codecs.TextDecoder(charset, { fatal: true }).decode(bytesOf(binary));
    } catch {
      return undefined;
    }
  }

  function detect({ line, charset }: Encoded): TextDecoder {
    // Given the whole file, chardet would take its English keywords for the text.
    let sample = "";
    for (const value of values) {
      if (decodeAsStated(value) === undefined) sample += `${value.binary.slice(0, SAMPLE_BYTES)} `;
      if (sample.length >= SAMPLE_BYTES) break;
    }
    // The Encoding Standard lacks these three of chardet's.
    const match = codecs.analyse(bytesOf(sample)).find(({ name }) => !/UTF-32|2022-(KR|CN)/.test(name));
    const decoder = new codecs.TextDecoder(match?.name);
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
