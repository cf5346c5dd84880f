// The sample texts were written by a language model.
import fc from "fast-check";
import { LineBreaker } from "linebreak";
import { afterEach, expect, test, vi } from "vitest";
import { graphemeBoundaries } from "../../../src/engine/text/graphemes.js";
import { lineBreaks } from "../../../src/engine/text/line-breaks.js";
import { linesOf } from "./columns.js";

const annexBreaks = (text) => [...new LineBreaker(text)].map(({ position }) => position).slice(0, -1);
const cut = (text, offsets) =>
  [0, ...offsets].map((start, index) => text.slice(start, offsets[index])).join("|");

/** Where we differ from UAX 14 on purpose: the characters, and a sample as the annex and as we break it. */
const DIFFERENCES = {
  "Korean breaks at spaces": [/\p{Script=Hangul}/u, "안|녕 |세|상", "안녕 |세상"],
  "Thai, Lao, Khmer, Myanmar and Tai break between words, which the annex leaves to a dictionary": [
    /(?=[\p{L}\p{M}\p{So}])[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u1950-\u19df\u1a20-\u1aaf]/u,
    "เราไป",
    "เรา|ไป",
  ],
  "a mark after a space stays in that grapheme": [/\p{M}/u, "a |\u0301b", "a \u0301|b"],
  "signs that are left out for size count as letters or ideographs: those of rare scripts, mathematics and ornaments":
    [
      /[\u0600-\u0605\u06dd\u07c0-\u07c9\u07fe\u07ff\u0890\u0891\u08e2\u09f9\u09fb\u0c77\u0c84\u0d79\u0de6-\u0def\u0f01-\u0fda\u1090-\u1099\u1400-\u177f\u17d6-\u1cff\u1ffd\u2045\u2046\u2056-\u205e\u208f\u2308-\u232a\u2600-\u2e7f\ua015\ua4fe-\uabff\ufe10-\ufe4f\u02c8\u02cc\u02df\u070f\u0d4e\u3035\u3248-\u324f\u4dc0-\u4dff\uff9e\uff9f\ufff9-\ufffb]/,
      "a⌈b⌉|c",
      "a⌈b⌉c",
    ],
};

test.each(Object.entries(DIFFERENCES))("%s", (_, [, byAnnex, ours]) => {
  const text = ours.replaceAll("|", "");
  expect(cut(text, annexBreaks(text))).toBe(byAnnex);
  expect(cut(text, lineBreaks(text))).toBe(ours);
});

const isExcused = (character) => Object.values(DIFFERENCES).some(([members]) => members.test(character));

test("every other character of the basic plane breaks as the annex says", () => {
  const wrong = [];
  for (let code = 0x20; code <= 0xffff; code += code >= 0x3400 && code < 0x9f00 ? 97 : 1) {
    const c = String.fromCharCode(code);
    if (/[\p{Cn}\p{Cs}\p{Co}\p{Cc}\p{Zl}\p{Zp}]/u.test(c) || isExcused(c)) continue;
    const text = `a${c}a ${c} 漢${c}漢1${c}1$${c}%`;
    const boundaries = graphemeBoundaries(text);
    const expected = annexBreaks(text).filter((offset) => boundaries.includes(offset));
    if (String(lineBreaks(text)) !== String(expected)) wrong.push(code.toString(16));
  }
  expect(wrong.join(" ")).toBe("");
});

test("any mixture of the classes breaks as the annex says", () => {
  const samples = [
    ..."ab א5٣漢あっー。、「」（）()[]{}!?,.:/-‐–—…$+%°´\"'“”«»‘’।\xa0\xad\u200b\u2060\ufffc   ",
    "😀",
    "👍🏽",
    "🇯🇵",
    "e\u0301",
    "कि",
    "\u200f",
  ];
  const property = fc.property(fc.array(fc.constantFrom(...samples), { maxLength: 12 }), (pieces) => {
    const text = pieces.join("");
    expect(cut(text, lineBreaks(text))).toBe(cut(text, annexBreaks(text)));
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 1) * 10_000 });
});

test("quotation marks stay with their text at any width", () => {
  for (let width = 4; width < 30; width++)
    for (const line of linesOf("他在门口说“明天见”然后又说“早点来”就走了", width))
      expect(line).not.toMatch(/^”|“$/);
});

/** Each with a bar between its syllables. */
const SYLLABLES = [
  "พรุ่ง|นี้|เช้า|เรา|ไป|เที่ยว|ทะ|เล|กับ|ครอบ|ครัว|นะ|ครับ",
  "ประ|เทศ|ไทย|มี|ธรรม|ชาติ|ที่|สวย|งาม|และ|อา|หาร|อ|ร่อย|เพราะ|เคราะห์|ดี|เฉพาะ|วัน|เสาร์",
  "ขอบ|คุณ|มาก|ครับ|ผม|รัก|คุณ|มาก|นะ|ครับ|หก|สิบ|ล้าน|คน|กิน|ข้าว|กับ|หมู|ทอด|มาก|ครับ",
  "ມື້|ອື່ນ|ເຊົ້າ|ພວກ|ເຮົາ|ຈະ|ໄປ|ທ່ຽວ",
  "ថ្ងៃ|ស្អែក|យើង|ទៅ|លេង|ផ្សារ|ជា|មួយ|គ្នា",
  "မ|နက်|ဖြန်|ကျွန်|တော်|တို့|ဈေး|သွား|မယ်",
];

afterEach(() => vi.unstubAllGlobals());

/** The stand-in of a KaiOS build knows graphemes, and throws when asked for words. */
async function withoutDictionary() {
  const { Segmenter } = await import("unicode-segmenter/intl-adapter");
  vi.stubGlobal("Intl", { Segmenter });
  // A copy of the module, which has not seen the real one.
  return (await import("../../../src/engine/text/syllables.js?without-dictionary")).wordBoundaries;
}

test.each(SYLLABLES)("%s never breaks inside a syllable, with a dictionary or without", async (sample) => {
  const text = sample.replaceAll("|", "");
  let length = 0;
  const allowed = sample.split("|").map((syllable) => (length += syllable.length));
  for (const breaks of [lineBreaks(text), (await withoutDictionary())(text)]) {
    expect(
      cut(
        text,
        breaks.filter((offset) => !allowed.includes(offset)),
      ),
    ).toBe(text);
    expect(breaks.length).toBeGreaterThanOrEqual(allowed.length / 4);
  }
});

test("in a word too long for its line, a vowel stays with its consonant", () => {
  for (let width = 3; width < 16; width++)
    for (const line of linesOf("พรุ่งนี้เช้าเราไปเที่ยว", width)) expect(line).not.toMatch(/[เ-ไ]$|^[ะา]/);
});

test("without a dictionary, no line of a few words has to end inside a syllable", async () => {
  const text = SYLLABLES[2].replaceAll("|", "");
  const pieces = cut(text, (await withoutDictionary())(text)).split("|");
  expect(Math.max(...pieces.map((piece) => graphemeBoundaries(piece).length - 1))).toBeLessThanOrEqual(8);
});
