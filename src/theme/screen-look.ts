import { createContext, createMemo, createSignal, useContext, type Accessor } from "solid-js";
import type { AppliedTheme, Theme } from "../engine/tree/theme.js";
import { useLocale, type AppliedLocale } from "../solid/contexts.js";
import { enclosingResponder, onDispose } from "../solid/internals.js";
import { applyTheme, lightTheme } from "./theme.js";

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

/** A value for the whole Screen, which a provider that stands directly in it replaces for as long as it is there. */
function createOverridable<Value>(own: Accessor<Value>) {
  const [overrides, setOverrides] = createSignal<Accessor<Value>[]>([]);
  const current = createMemo(() => (overrides()[overrides().length - 1] ?? own)());
  return {
    current,
    offer(override: Accessor<Value>): void {
      const outer = enclosingResponder();
      if (outer !== outer?.tree.base) return;
      setOverrides((all) => [...all, override]);
      onDispose(() => setOverrides((all) => all.filter((other) => other !== override)));
    },
  };
}

/** The theme and the language of a Screen's background and softkeys. */
export function createScreenLook(size: Accessor<{ width: number; height: number }>) {
  function apply(choice: Accessor<ThemeChoice>): Accessor<AppliedTheme> {
    const compact = createMemo(
      () => choice().compact ?? Math.min(size().width, size().height) < COMPACT_BELOW,
    );
    const theme = createMemo(() => applyTheme(choice().theme, compact(), choice().largeText));
    return theme;
  }
  return {
    apply,
    themes: createOverridable(apply(useContext(ThemeChoiceContext))),
    locales: createOverridable(useLocale()),
  };
}

interface ScreenLook extends ReturnType<typeof createScreenLook> {
  /** Only the simulator and the test kit have one. */
  overrideLocale?: (own: Accessor<AppliedLocale>) => Accessor<AppliedLocale>;
}

export const ScreenLookContext = createContext<ScreenLook>();

/** Undefined outside a Screen. */
export const useScreenLook = () => useContext(ScreenLookContext);
