// Where text may be cut in the scripts that have no spaces between words.
import { anyOf } from "./any-of.js";
import { WITHOUT_SPACES } from "./break-classes.js";
import { graphemeBoundaries } from "./graphemes.js";

/** Lao has the letters of Thai, 128 places on. */
const asThai = (text: string) =>
  text.replace(/[\u0e81-\u0ecd]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x80));

/* eslint-disable no-misleading-character-class -- the marks are meant to be matched alone */

/** Places at which a line never ends. */
const JOINED = anyOf(
  // After a vowel that leads its consonant or needs a final one, and after a sign that stacks the next letter.
  /([เ-ไ\u17d2\u1039]|[\u0e31\u0e36\u0e37\u0e3b\u0e47][\u0e48-\u0e4b]?)\|/,
  // Before a vowel that is a grapheme of its own, and before letters that are silent or close a syllable.
  /\|([ะาำๅๆฯ\u102b\u102c\u1038]|.ร?[\u0e34\u0e38]?[\u0e4c\u103a])/,
  // Inside a pair of consonants that has one vowel.
  /([กขคจซดตทบปพฟศส]\|ร|[กขคบปผพฟ]\|ล|[กขค]\|ว|ห\|[งญนมยรลว]|อ\|ย)[\u0e30-\u0e3b\u0e47-\u0e4b]/,
);

/** Places at which a syllable is sure to begin. Others are missed, since only a dictionary can tell. */
const SYLLABLE_START = anyOf(
  // Thai: before a leading vowel, and after a sign that ends a syllable, or the final that one calls for.
  /\|[เ-ไ]|[ะำๆ\u0e4c]\||[\u0e31\u0e47][\u0e48-\u0e4b]?[ก-ฮ]\|(?!ร)[ก-ฮ](?![\u0e34\u0e38])/,
  // Before a consonant that has a vowel or a tone. Some short vowels are silent at the end of a word.
  /[^เ].\|([ก-ฮ][\u0e31-\u0e33\u0e35-\u0e37\u0e39]|[^ตธม][\u0e34\u0e38]|[^ยวอ]ะ)|[^เ-ไ].\|[ก-ฮ][\u0e48-\u0e4b]/,
  // Before a pair of consonants with a vowel, where the syllable before has its final.
  /[\u0e32\u0e34-\u0e39\u0e48-\u0e4b][ก-ฮ]\|([กขคตปพ][รลว]|ห[งญนมยรลว])[\u0e30-\u0e39\u0e48-\u0e4b]/,
  // Khmer: before a consonant with a vowel. Myanmar: before one that does not close a syllable.
  /\|[\u1780-\u17a2](\u17d2.)*[\u17c9\u17ca]?[\u17b6-\u17c8]|\|[\u1000-\u102a](?!\u1037?[\u1039\u103a])/,
);

function boundariesWhere(text: string, test: (place: string) => boolean): number[] {
  const letters = asThai(text).replace(/\|/g, " ");
  const placeAt = (at: number) => `${letters.slice(Math.max(0, at - 3), at)}|${letters.slice(at, at + 7)}`;
  return graphemeBoundaries(text).filter((at) => at > 0 && !JOINED.test(placeAt(at)) && test(placeAt(at)));
}

/** The offsets after 0 at which a word that is too long for its line may be cut. */
export const clusterBoundaries = (text: string): number[] =>
  WITHOUT_SPACES.test(text) ? boundariesWhere(text, () => true) : graphemeBoundaries(text).slice(1);

export const syllableBoundaries = (text: string): number[] =>
  WITHOUT_SPACES.test(text) ? boundariesWhere(text, (place) => SYLLABLE_START.test(place)) : [];

let segmenter: Intl.Segmenter | false | undefined;

/** Between words where the engine has a dictionary, and else between syllables. */
export function wordBoundaries(text: string): number[] {
  try {
    // eslint-disable-next-line local/gecko-48 -- its absence is caught
    segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  } catch {
    // There is none, or it is the stand-in of a KaiOS build, which knows only graphemes.
    segmenter = false;
  }
  if (!segmenter) return syllableBoundaries(text);
  // eslint-disable-next-line local/gecko-48 -- only an engine that has a segmenter gets here
  const starts = Array.from(segmenter.segment(text), ({ index }) => index);
  return clusterBoundaries(text).filter((at) => starts.indexOf(at) >= 0);
}
