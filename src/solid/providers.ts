import { createComponent, useContext, type Context, type JSX } from "solid-js";
import { createAppliedTheme, LocaleContext, ThemeChoiceContext } from "./appearance.js";
import type { AppliedLocale, LocaleChoice } from "./locale.js";
import { ScopeContext } from "./scope.js";
import { createSharedMemo } from "./shared-memo.js";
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
  /** What has the theme. */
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

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b(?!-(latn|deva|cyrl))|-(arab|hebr)\b/i;

export function provideLocale(props: {
  locale?: LocaleChoice;
  words?: AppliedLocale["words"];
  children?: JSX.Element;
}): JSX.Element {
  const outer = useContext(LocaleContext);
  const checked = createStrictMemo((): AppliedLocale => {
    const given = props.locale ?? outer();
    const locale: Partial<AppliedLocale> = typeof given === "string" ? { lang: given } : given;
    const { lang } = locale;
    if (typeof lang !== "string") {
      throw new Error(
        '<LocaleProvider> got a locale without `lang`. Give one such as { lang: "de", dateLocale: de }.',
      );
    }
    const direction = locale.direction ?? (RIGHT_TO_LEFT.test(lang.replace(/_/g, "-")) ? "rtl" : "ltr");
    return { ...locale, lang, direction, words: { ...locale.words, ...props.words } };
  });
  const applied = createSharedMemo(checked);
  const scope = useContext(ScopeContext);
  if (scope?.depth === 0) scope.stage.locales.push(applied);
  return provide(LocaleContext, applied, () => props.children);
}
