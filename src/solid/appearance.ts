import { createContext, createMemo, createSignal, useContext, type Accessor } from "solid-js";
import { DEFAULT_LOCALE, type AppliedLocale } from "./locale.js";
import { onEnd } from "./reactivity.js";
import { createSharedMemo } from "./shared-memo.js";
import { applyTheme, lightTheme, type AppliedTheme, type Theme } from "./theme.js";

/** Screens whose shorter side is below this get the compact sizes. */
const COMPACT_BELOW = 176;

export interface ThemeChoice {
  theme: Theme;
  largeText: boolean;
  /** Undefined leaves it to the screen's size. */
  compact?: boolean;
}

const DEFAULT_CHOICE: ThemeChoice = { theme: lightTheme, largeText: false };

export const ThemeChoiceContext = createContext<Accessor<ThemeChoice>>(() => DEFAULT_CHOICE);
export const LocaleContext = createContext<Accessor<AppliedLocale>>(() => DEFAULT_LOCALE);

/** The language in force here. */
export const useLocale = (): Accessor<AppliedLocale> => useContext(LocaleContext);

/** A component's words in the language in force here, from its table of English ones. Reading one is reactive. */
export function useWords<Words extends Record<string, string>>(
  english: Words,
): (name: keyof Words & string) => string {
  const locale = useLocale();
  return (name) => locale().words[name] ?? english[name] ?? name;
}

/** A value for the whole Screen, which a provider that stands directly in it replaces for as long as it is there. */
export function createOverridable<Value>(own: Accessor<Value>) {
  const [overrides, setOverrides] = createSignal<Accessor<Value>[]>([]);
  return {
    current: createSharedMemo(() => (overrides()[overrides().length - 1] ?? own)()),
    push(override: Accessor<Value>): void {
      setOverrides((all) => [...all, override]);
      onEnd(() => setOverrides((all) => all.filter((other) => other !== override)));
    },
  };
}

export function createAppliedTheme(
  choice: Accessor<ThemeChoice>,
  size: Accessor<{ width: number; height: number }>,
): Accessor<AppliedTheme> {
  const compact = createMemo(() => choice().compact ?? Math.min(size().width, size().height) < COMPACT_BELOW);
  return createSharedMemo(() => applyTheme(choice().theme, compact(), choice().largeText));
}
