import { catchError, getOwner, onCleanup, onMount, untrack, type Accessor, type JSX } from "solid-js";
import type { Application } from "../engine/runtime/application.js";
import type { Host } from "../engine/runtime/host.js";
import { checkedPlatform, type NavigationMode, type Platform } from "../engine/runtime/platform.js";
import { AppletError } from "../engine/tree/errors.js";
import { setProp } from "../engine/tree/set-prop.js";
import type { AppliedTheme } from "../engine/tree/theme.js";
import { createLinearNavigation } from "../input/linear.js";
import { SoftkeyTable } from "../softkeys/table.js";
import { insertChildren } from "../solid/children.js";
import { ThemeContext, type AppliedLocale } from "../solid/contexts.js";
import { follow, provide, raiseIn, throwIn } from "../solid/internals.js";
import { createStage } from "../solid/stage.js";
import { createScreenLook, ScreenLookContext } from "../theme/screen-look.js";

export interface AppletOptions {
  readonly host: Host;
  readonly width: number;
  readonly height: number;
  readonly platform?: Platform;
  readonly navigation?: NavigationMode;
  readonly args: Readonly<Record<string, string>>;
  /** Takes the errors that no ErrorBoundary does. */
  readonly onError: ((error: AppletError) => void) | undefined;
  /** Called if, with no `onError`, the applet fails before its first screen. It then never runs. */
  readonly abandon?: () => void;
  /** Called before the applet's components run. */
  readonly setUp?: (application: Application) => void;
}

/**
 * Passes an error that the applet did not catch on to what is around the Screen. Thrown at once, it would make Solid
 * drop the effects that are still queued, and those never run again. So it waits until the screen is up to date.
 */
function createRethrow(application: Application, abandon: (() => void) | undefined): (error: Error) => void {
  const owner = getOwner();
  let isWaiting = false;
  return (error) => {
    if (error instanceof AppletError || isWaiting) return raiseIn(owner, error);
    if (application.tree.commit === 0) {
      abandon?.();
      return throwIn(owner, error);
    }
    isWaiting = true;
    application.afterEvent(() => {
      isWaiting = false;
      throwIn(owner, error);
    });
  };
}

/** Runs an applet on a host, under the caller's owner: it shares that owner's context and ends with it. */
export function runApplet(
  applet: () => JSX.Element,
  options: AppletOptions,
): { application: Application; theme: Accessor<AppliedTheme>; locale: Accessor<AppliedLocale> } {
  const stage = createStage(
    options.host,
    options.width,
    options.height,
    checkedPlatform(options.platform),
    options.args,
  );
  const { application } = stage;
  const { tree } = application;
  const { root, base } = tree;
  const look = createScreenLook(stage.size);
  const [theme, locale] = [look.themes.current, look.locales.current];
  tree.stage = stage;
  tree.softkeys = new SoftkeyTable(application);
  application.onFocusResolved = () => tree.softkeys.update();
  const { navigation = "spatial" } = options;
  if (navigation === "linear") application.linear = createLinearNavigation(application);
  else if ((navigation as string) !== "spatial")
    throw new Error(`<Screen> got navigation=${JSON.stringify(navigation)}. Give "spatial" or "linear".`);
  options.setUp?.(application);

  function build(): void {
    root.owner = getOwner();
    provide(ThemeContext, theme);
    provide(ScreenLookContext, look);
    setProp(base, "scroll", true);
    setProp(base, "fullscreen", true);
    follow(() => {
      for (const responder of [root, base]) setProp(responder, "theme", theme());
      setProp(root, "background", "background");
      setProp(base, "rightToLeft", locale().direction === "rtl");
      setProp(base, "words", locale().words);
    });
    insertChildren(base, applet);
  }

  const { onError } = options;
  const toAppletError = (error: Error) =>
    error instanceof AppletError ? error : new AppletError(error, "update", "Application");
  catchError(
    build,
    onError
      ? (error) => untrack(() => onError(toAppletError(error)))
      : createRethrow(application, options.abandon),
  );

  onMount(() => {
    application.run();
    application.lifecycle.start(options.args);
  });
  onCleanup(() => application.dispose());
  return { application, theme, locale };
}
