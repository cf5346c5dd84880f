import { createComponent, useContext, type Accessor, type Context, type JSX } from "solid-js";
import { createAppliedTheme, LocaleContext, ThemeChoiceContext } from "./appearance.js";
import type { AppliedLocale } from "./locale.js";
import { ScopeContext } from "./scope.js";
import type { Theme } from "./theme.js";
import { createStrictMemo } from "./strict-memo.js";

const provide = <Value>(context: Context<Value>, value: Value, children: () => JSX.Element): JSX.Element =>
  createComponent(context.Provider, {
    value,
    get children() {
      return children();
    },
  });

export interface ThemeProviderProps {
  /** Default: that of the provider around it, else `lightTheme`. */
  theme?: Theme;
  /** Default: that of the provider around it, else false. */
  largeText?: boolean;
  /** The sizes for 128×160. Default: whether the screen's shorter side is below 176. */
  compact?: boolean;
  children?: JSX.Element;
}

/** Gives all inside it a theme, and follows its props live. It may stand around a Screen or inside one. */
export function ThemeProvider(props: ThemeProviderProps): JSX.Element {
  const outer = useContext(ThemeChoiceContext);
  const choice = createStrictMemo(() => {
    const theme = props.theme ?? outer().theme;
    if (typeof (theme as Partial<Theme>).colors !== "object") {
      throw new Error(
        `<ThemeProvider> got theme=${JSON.stringify(theme)}. Give a theme object, such as darkTheme.`,
      );
    }
    return {
      theme,
      largeText: props.largeText ?? outer().largeText,
      compact: props.compact ?? outer().compact,
    };
  });
  const scope = useContext(ScopeContext);
  if (!scope) return provide(ThemeChoiceContext, choice, () => props.children);

  const theme = createAppliedTheme(choice, scope.stage.size);
  if (scope.depth === 0) scope.stage.themes.push(theme);
  return provide(ThemeChoiceContext, choice, () =>
    provide(ScopeContext, { ...scope, theme }, () => props.children),
  );
}

export function provideLocale(locale: Accessor<AppliedLocale>, children: () => JSX.Element): JSX.Element {
  const scope = useContext(ScopeContext);
  if (scope?.depth === 0) scope.stage.locales.push(locale);
  return provide(LocaleContext, locale, children);
}
