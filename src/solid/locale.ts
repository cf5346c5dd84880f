import type { Locale as DateLocale } from "date-fns";

/** The words that every Screen needs. Each family of components has a table of its own. */
export const CORE_WORDS = { applet: "Applet", softkeys: "Softkeys", select: "Select" };

/** A language, as it applies here. */
export interface AppliedLocale {
  /** A BCP 47 language tag. */
  readonly lang: string;
  readonly direction: "ltr" | "rtl";
  /** Translations, by the names that the components give their words. */
  readonly words: Readonly<Record<string, string | undefined>>;
  /** For the names of months and days. Without it, they are American English. */
  readonly dateLocale?: DateLocale;
}

export const DEFAULT_LOCALE: AppliedLocale = { lang: "en", direction: "ltr", words: {} };

/** A locale, or a language tag alone. */
export type LocaleChoice = string | (Partial<AppliedLocale> & { readonly lang: string });
