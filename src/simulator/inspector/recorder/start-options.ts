import { useContext } from "solid-js";
import type { ScreenProps } from "../../../hosts/dom/screen.js";
import { LocaleContext } from "../../../solid/contexts.js";
import { ThemeChoiceContext } from "../../../theme/screen-look.js";
import { lightTheme } from "../../../theme/theme.js";
import { LANGUAGES, THEMES } from "../../choices.js";
import type { Settings } from "../../settings.js";
import type { StartOptions } from "./recording.js";

/** The simulator's current settings. A theme or a locale from a provider around it is kept only if a test can name it. */
export function startOptionsOf({ label, args }: ScreenProps, settings: Settings): StartOptions {
  const { theme } = useContext(ThemeChoiceContext)();
  const { lang, dateLocale } = useContext(LocaleContext)();
  const shipped = LANGUAGES.find(({ value }) => typeof value !== "string" && value.dateLocale === dateLocale);
  return {
    label,
    args,
    platform: settings.platform(),
    navigation: settings.navigation(),
    ...settings.size(),
    largeText: settings.largeText(),
    theme: THEMES.some(({ value }) => value === theme) ? theme : lightTheme,
    locale: shipped?.value ?? lang,
    overrides: settings.overrides(),
  };
}
