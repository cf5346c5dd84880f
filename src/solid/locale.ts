/** Every word that the toolkit itself shows or speaks. */
export const englishWords = {
  applet: "Applet",
  softkeys: "Softkeys",
  select: "Select",
  ok: "OK",
  message: "Message",
};

export type Words = typeof englishWords;

export interface Locale {
  /** A BCP 47 language tag. */
  lang: string;
  direction: "ltr" | "rtl";
  words: Words;
}

export const english: Locale = { lang: "en", direction: "ltr", words: englishWords };
