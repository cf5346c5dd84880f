import type { Locale as DateLocale } from "date-fns";
import { $PROXY, createContext, createMemo, useContext, type Accessor } from "solid-js";
import type { TextDirection } from "../engine/tree/props.js";
import { componentOf, type Responder } from "../engine/tree/responder.js";
import type { AppliedTheme } from "../engine/tree/theme.js";
import { enclosingResponder } from "./internals.js";

/** What `useLocale()` gives: the current language, direction and translations. */
export interface AppliedLocale {
  /** A BCP 47 language tag. */
  readonly lang: string;
  readonly direction: "ltr" | "rtl";
  /** The nearest `dir` prop, if there is one. */
  readonly dir?: TextDirection;
  /** Translations, by the names that the components give their words. */
  readonly words: Readonly<Record<string, string | undefined>>;
  /** For the names of months and days. Without it, they are American English. */
  readonly dateLocale?: DateLocale;
}

const ENGLISH: AppliedLocale = { lang: "en", direction: "ltr", words: {} };

export const ThemeContext = createContext<Accessor<AppliedTheme>>();
export const LocaleContext = createContext<Accessor<AppliedLocale>>(() => ENGLISH);

function refuseOutside(user: string): never {
  throw new Error(`${user} is outside a Screen. Use it in a component that <Screen> or mount() renders.`);
}

/** The responder in whose JSX this stands, be it a part. `user` names the caller in errors. */
export const useOuter = (user: string): Responder => enclosingResponder() ?? refuseOutside(user);

/** The same, passing over components' inner parts. */
export const useComponentResponder = (user: string): Responder => componentOf(useOuter(user));

/** Returns an accessor of the current theme, with its colours and sizes. */
export const useTheme = (): Accessor<AppliedTheme> => useContext(ThemeContext) ?? refuseOutside("useTheme()");

/** Returns an accessor of the current locale. If you pass a component's props, `direction` follows their `dir` too. */
export function useLocale(props?: { readonly dir?: TextDirection }): Accessor<AppliedLocale> {
  const outer = useContext(LocaleContext);
  if (!props || !("dir" in props || $PROXY in props)) return outer;
  const locale = createMemo(() => {
    const { dir } = props;
    return dir
      ? { ...outer(), dir, direction: dir === "ltr" || dir === "rtl" ? dir : outer().direction }
      : outer();
  });
  return locale;
}
