import { createComponent, createMemo, type Accessor, type JSX } from "solid-js";
import type { Theme } from "../engine/tree/theme.js";
import type { AppliedLocale } from "../solid/contexts.js";
import { enclosingResponder, onDispose } from "../solid/internals.js";
import { appliedLocaleOf, provideLocale, type LocaleChoice } from "./locale.js";
import { ScreenLookContext, useScreenLook, type ThemeChoice } from "./screen-look.js";
import { ThemeProvider } from "./theme-provider.js";

/** What the simulator's panel or a test puts in place of the applet's own choices. */
export interface Overrides {
  theme?: Theme;
  locale?: LocaleChoice;
  direction?: "ltr" | "rtl";
}

function coversScreen(): boolean {
  const outer = enclosingResponder();
  return outer === outer?.tree.base;
}

function overridden(own: AppliedLocale, { locale, direction }: Overrides): AppliedLocale {
  const wanted = locale === undefined ? own : appliedLocaleOf(locale);
  // An applet that is in this language already has translations of its own.
  const chosen = wanted.lang === own.lang ? own : wanted;
  return direction ? { ...chosen, direction } : chosen;
}

/** Stands directly in a Screen, and overrules the providers that cover all of it. One around a part still applies. */
export function OverrideProvider(props: { overrides: Overrides; children: JSX.Element }): JSX.Element {
  const look = useScreenLook();
  if (!look) throw new Error("<OverrideProvider> is outside a Screen.");
  const screenChoices = new Set<Accessor<ThemeChoice>>();
  const theme = createMemo(() => props.overrides.theme);

  const value: typeof look = {
    ...look,
    apply(choice) {
      if (coversScreen()) {
        screenChoices.add(choice);
        onDispose(() => screenChoices.delete(choice));
      }
      return look.apply(() => {
        const [own, wanted] = [choice(), theme()];
        // A part that only changes the text's size has inherited the screen's theme.
        const isScreens = wanted && Array.from(screenChoices).some((each) => each().theme === own.theme);
        return isScreens ? { ...own, theme: wanted } : own;
      });
    },
    overrideLocale: (own) => (coversScreen() ? createMemo(() => overridden(own(), props.overrides)) : own),
  };

  // The two providers without props cover an applet that has none.
  return createComponent(ScreenLookContext.Provider, {
    value,
    get children() {
      return createComponent(ThemeProvider, {
        get children() {
          return createComponent(provideLocale, props);
        },
      });
    },
  });
}
