import { createContext, createMemo, useContext, type Accessor } from "solid-js";
import { english, type Locale } from "./locale.js";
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

/** These two may be provided around a Screen as well as inside it. */
export const ThemeChoiceContext = createContext<Accessor<ThemeChoice>>(() => DEFAULT_CHOICE);
export const LocaleContext = createContext<Accessor<Locale>>(() => english);

/** The language in force here, with the toolkit's words in it. */
export const useLocale = (): Accessor<Locale> => useContext(LocaleContext);

export function createAppliedTheme(
  choice: Accessor<ThemeChoice>,
  size: Accessor<{ width: number; height: number }>,
): Accessor<AppliedTheme> {
  const compact = createMemo(() => choice().compact ?? Math.min(size().width, size().height) < COMPACT_BELOW);
  const applied = createMemo(() => applyTheme(choice().theme, compact(), choice().largeText));
  return applied;
}
