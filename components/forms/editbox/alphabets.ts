/** The letters that multi-tap puts on the keypad. */
export interface Alphabet {
  /** A name of one to three letters, which the field shows while this alphabet is active. */
  readonly name: string;
  /** Ten strings, for the keys 0 to 9. Each holds that key's characters, in the order in which repeated presses reach them. */
  readonly keys: readonly string[];
  /** Extra characters, such as vowel signs, that the keys offer first when the previous character matches `after`. Default: none. */
  readonly marks?: { readonly after: RegExp; readonly keys: readonly string[] };
}

export const LATIN = [" ", ".,?!'-@", "abc", "def", "ghi", "jkl", "mno", "pqrs", "tuv", "wxyz"];
const ACCENTS = ["", "", "äáàâãåæç", "éèêë", "íìîï", "", "ñöóòôõø", "ß", "üúùû", "ý"];

/** The accented letters that a language needs most, after the key that each is on. */
const OWN_ACCENTS: Record<string, string | undefined> = {
  cs: "2áč3ďéě4í6ňó7řš8ťúů9ýž",
  es: "2á3é4í6ñó8úü",
  fr: "2àâç3éèêë4îï6ôœ8ùû",
  it: "2à3èé4ì6ò8ù",
  pl: "2ąć3ę5ł6ńó7ś9żź",
  pt: "2ãáâàç3éê4í6õóô8ú",
  ro: "2ăâ4î7ș8ț",
  tr: "2ç4ğıİ6ö7ş8ü",
};

const SCRIPTS: Record<string, Alphabet | undefined> = {
  ar: {
    name: "ع",
    keys: [" ", ".،؟!؛", "بتةث", "اأإآءىؤئ", "سشصض", "دذرز", "جحخ", "نهوي", "فقكلم", "طظعغ"],
  },
  hi: {
    name: "अ",
    keys: [" ", "।ंँ,?!.ः", "अआइईउऊऋ", "एऐओऔऑ", "कखगघङ", "चछजझञ", "टठडढण", "तथदधन", "पफबभम", "यरलवशषसह"],
    // After a consonant: the virama and nukta on 1, and the vowel signs on the keys of their vowels.
    marks: { after: /[\u093c\u0915-\u0939]/, keys: ["", "\u094d\u093c", "ािीुूृ", "ेैोौॉ"] },
  },
  ja: {
    name: "あ",
    keys: [
      "わをんー、。 ",
      "あいうえおぁぃぅぇぉ",
      "かきくけこがぎぐげご",
      "さしすせそざじずぜぞ",
      "たちつてとっだぢづでど",
      "なにぬねの",
      "はひふへほばびぶべぼぱぴぷぺぽ",
      "まみむめも",
      "やゆよゃゅょ",
      "らりるれろ",
    ],
  },
  ru: { name: "абв", keys: [" ", ".,?!-", "абвг", "деёжз", "ийкл", "мноп", "рсту", "фхцч", "шщъы", "ьэюя"] },
};

const languageOf = (lang: string) => lang.toLowerCase().replace(/[-_].*/, "");

/** The language's own letters, unless they are Latin or unknown. */
export const scriptOf = (lang: string): Alphabet | undefined => SCRIPTS[languageOf(lang)];

/** Each key has its letters, its digit, and then accents. An email address or a URL gets no accents. */
export function latinKeys(lang: string, isAddress: boolean): string[] {
  const own = OWN_ACCENTS[languageOf(lang)] ?? "";
  return LATIN.map((letters, digit) => {
    if (isAddress) return `${digit === 1 ? ".@-_/:" : letters}${digit}`;
    const accents = new RegExp(`${digit}(\\D+)`).exec(own)?.[1] ?? ACCENTS[digit] ?? "";
    return `${letters}${digit}${accents}`;
  });
}

/** Pages of nine, one symbol for each of the keys 1 to 9. */
export const SYMBOLS = ".,?!@'\"-_" + ":;/()&#*+" + "=%$€£¥₹<>" + "[]{}\\|~^`";
export const SYMBOLS_PER_PAGE = 9;
