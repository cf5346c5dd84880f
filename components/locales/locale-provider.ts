import type { JSX } from "solid-js";
import { createStrictMemo, provideLocale, useLocale, type AppliedLocale } from "../../src/index.js";
import type { Words } from "./words.js";

export interface Locale {
  /** A BCP 47 language tag. */
  lang: string;
  /** Default: that of the language. */
  direction?: "ltr" | "rtl";
  /** The toolkit's words, and those of your own components. Any that is missing stays English. */
  words?: Partial<Words> & AppliedLocale["words"];
  /** A date-fns locale, for dates. Default: American English. */
  dateLocale?: AppliedLocale["dateLocale"];
}

export interface LocaleProviderProps {
  /** A locale such as `arabic`, or a language tag alone. Default: that of the provider around it, else English. */
  locale?: Locale | string;
  /** Laid over the locale's own words. Default: none. */
  words?: Locale["words"];
  children?: JSX.Element;
}

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b(?!-(latn|deva|cyrl))|-(arab|hebr)\b/i;

/** Gives all inside it a language and its direction, and follows its props live. */
export function LocaleProvider(props: LocaleProviderProps): JSX.Element {
  const outer = useLocale();
  const applied = createStrictMemo((): AppliedLocale => {
    const given = props.locale ?? outer();
    const locale: Locale = typeof given === "string" ? { lang: given } : given;
    if (typeof (locale as Partial<Locale>).lang !== "string") {
      throw new Error(
        '<LocaleProvider> got a locale without `lang`. Give one such as { lang: "de", dateLocale: de }.',
      );
    }
    const direction =
      locale.direction ?? (RIGHT_TO_LEFT.test(locale.lang.replace(/_/g, "-")) ? "rtl" : "ltr");
    return { ...locale, direction, words: { ...locale.words, ...props.words } };
  });
  // eslint-disable-next-line solid/reactivity -- the provider reads both in tracked scopes
  return provideLocale(applied, () => props.children);
}
