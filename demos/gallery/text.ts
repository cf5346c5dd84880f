import { useLocale } from "solid-responder";

/** A text in English, Japanese, Hindi and Arabic. */
export type Texts = readonly [en: string, ja: string, hi: string, ar: string];

const COLUMNS: Record<string, 0 | 1 | 2 | 3> = { en: 0, ja: 1, hi: 2, ar: 3 };

/** Returns the function that picks a text in the language in force. */
export function useText(): (...texts: Texts) => string {
  const locale = useLocale();
  return (...texts) => texts[COLUMNS[locale().lang] ?? 0];
}
