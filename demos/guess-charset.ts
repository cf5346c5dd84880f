import { analyse } from "chardet";

/** What chardet gives to a charset that the bytes merely do not rule out. */
const NO_EVIDENCE = 10;
/** Fewer accents than this do not tell the Latin charsets apart: chardet takes "Mañana" for Polish. */
const ENOUGH_ACCENTS = 8;
/** Other scripts have whole words of such bytes. */
const FOREIGN_WORD = /[\x80-\xff]{4}/;
const SHIFT_JIS_KANA = /\x82[\x9f-\xf1]|\x83[\x40-\x96]/;

/**
 * The charset of a sample of a few kilobytes, by a name that the Encoding Standard has. chardet decides, except for
 * a few words, where its ranking is chance.
 */
export function guessCharset(sample: Uint8Array): string {
  const matches = analyse(sample).filter(({ name }) => !/UTF-32|2022-(KR|CN)/.test(name));
  const likely = matches.filter(({ confidence }) => confidence > NO_EVIDENCE).map(({ name }) => name);
  // These never come about by chance, yet chardet ranks them below Latin-1 in a text that is mostly English.
  const certain = (["UTF-8", "ISO-2022-JP"] as const).find((name) => likely.includes(name));
  if (certain) return certain;
  const binary = String.fromCharCode(...sample);
  if (SHIFT_JIS_KANA.test(binary) && matches.some(({ name }) => name === "Shift_JIS")) return "Shift_JIS";
  const isEnough = FOREIGN_WORD.test(binary) || sample.filter((byte) => byte > 0x7f).length >= ENOUGH_ACCENTS;
  return (isEnough ? likely[0] : undefined) ?? "windows-1252";
}
