import type { JSX } from "solid-js";
import { provideLocale, type AppliedLocale } from "../../src/index.js";
import type { Words } from "./words.js";

export interface Locale {
  /** A BCP 47 language tag. */
  lang: string;
  /** Default: that of the language. */
  direction?: "ltr" | "rtl";
  /** The toolkit's words, and those of your own components. Default: English, for any that is missing. */
  words?: Words & AppliedLocale["words"];
  /** A date-fns locale, for dates. Default: American English. */
  dateLocale?: AppliedLocale["dateLocale"];
}

export interface LocaleProviderProps {
  /** A locale such as `arabic`, or a language tag alone. Default: that of the provider around it, else English. */
  locale?: Locale | string;
  /** Laid over the locale's own words. Default: none. */
  words?: Locale["words"];
  /** What has the language. */
  children?: JSX.Element;
}

/** Gives all inside it a language and its direction, and follows its props live. */
export function LocaleProvider(props: LocaleProviderProps): JSX.Element {
  return provideLocale(props);
}
