// The line breaking classes of UAX 14, each as one sign, so that its rules can be written as patterns.
import { toAsciiDigits } from "./digits.js";

/** Han, kana, full-width forms and emoji. */
export const EAST_ASIAN = /[\u2e80-\ua4cf\ud83c-\ud8bf\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uffe6]/;

/** Thai, Lao, Myanmar, Khmer and the Tai scripts. */
export const WITHOUT_SPACES = /[\u0e01-\u0edf\u1000-\u109f\u1780-\u17dc\u1950-\u19df\u1a20-\u1aad]/;

/** The first that matches holds. What none matches is a letter, `a`. */
const CLASSES: readonly (readonly [sign: string, members: RegExp])[] = [
  [" ", / /], // SP
  ["z", /\u200b/], // ZW
  ["m", /[\u061c\u200c-\u200f\u202a-\u202e\u2066-\u206f]/], // CM, of those that are graphemes of their own
  ["w", /[\u2060\ufeff]/], // WJ
  ["g", /[\xa0\u0f08\u0f0c\u0f12\u180e\u2007\u2011\u202f]/], // GL
  ["(", /[([{¡¿‚„⁽₍⟨༺༼\ufd3f]/], // OP
  ["{", /[〈《「『【〔〖〘〚〝﹙﹛﹝（［｛｟｢]/], // OP, East Asian
  [")", /[)\]]/], // CP
  ["}", /[}⁾₎⟩༻༽\ufd3e、。〉》」』】〕〗〙〛〞〟﹐-﹒﹚﹜﹞），．］｝｠｡｣､]/], // CL
  ["<", /[«‘‛“‟‹]/], // QU, initial
  [">", /[»’”›]/], // QU, final
  ["q", /["']/], // QU
  ["!", /[!?\u05c6\u061b\u061d-\u061f\u06d4\u07f9\u0f0d-\u0f11\u0f14\u1802\u1803❢❣﹖﹗！？]/], // EX
  [",", /[,.:;\xb7\u037e\u0387\u0589\u060c\u060d\u07f8⁄]/], // IS
  ["/", /\//], // SY
  ["-", /-/], // HY
  ["h", /[\xad\u058a\u05be\u2010]/], // HH
  ["b", /[\t|।॥๚๛\u0f0b၊။፡។៕\u2000-\u200a\u2012\u2013‧\u205f\u3000]/], // BA
  ["B", /´/], // BB
  ["_", /[—⸺⸻]/], // B2
  ["e", /[․-…⋯]/], // IN
  ["o", /\ufffc/], // CB
  ["%", /[%¢°\u0609-\u060b\u066a৲৳‰-‷₧₶₻₾⃀℃℉\ufdfc﹪％￠]/], // PO
  ["$", /[$+\\£-¥±֏૱௹฿៛₠-\u20cf№−∓﹩＄￡￥￦]/], // PR
  [":", /[៖‼‽⁇-⁉々〜〻〼゛-ゞ゠・-ヾ﹔﹕：；･ｧ-ｰﾞﾟ]/], // NS
  [":", /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿ]/], // CJ, as in strict breaking
  ["n", /[\d\u066b\u066c]/], // NU, once the digits are ASCII
  ["H", /[\u05d0-\u05f2\ufb1d-\ufb4f]/], // HL
  ["a", /[\u3131-\u318e]/], // Korean letters, which would be ID
  ["i", /[⌚⌛⏰-⏳☀-☃☔☕☝☹-☻⚽-⛈✈-✍❤]/], // ID, EB
  ["i", EAST_ASIAN],
  ["s", WITHOUT_SPACES], // SA
];

const known = new Map<string, string>();

export function classOf(grapheme: string): string {
  // A flag, RI, is like an ideograph to which no sign clings.
  if (/^\ud83c[\udde6-\uddff]/.test(grapheme)) return "r";
  const first = grapheme.charAt(0);
  let sign = known.get(first);
  if (sign) return sign;
  const plain = first > "\uff00" ? first : toAsciiDigits(first);
  sign = CLASSES.find(([, members]) => members.test(plain))?.[0] ?? "a";
  known.set(first, sign);
  return sign;
}
