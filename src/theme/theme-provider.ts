import { createComponent, useContext, type Context, type JSX } from "solid-js";
import type { Theme } from "../engine/tree/theme.js";
import { ThemeContext } from "../solid/contexts.js";
import { createStrictMemo } from "../solid/strict-memo.js";
import { ThemeChoiceContext, useScreenLook } from "./screen-look.js";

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
  const look = useScreenLook();
  if (!look) return provide(ThemeChoiceContext, choice, () => props.children);

  const theme = look.apply(choice);
  look.themes.offer(theme);
  return provide(ThemeChoiceContext, choice, () => provide(ThemeContext, theme, () => props.children));
}
