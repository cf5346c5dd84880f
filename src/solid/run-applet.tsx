import {
  catchError,
  createMemo,
  createRenderEffect,
  getOwner,
  onCleanup,
  onMount,
  untrack,
  type Accessor,
  type JSX,
} from "solid-js";
import type { Application } from "../runtime/application.js";
import type { Host } from "../runtime/host.js";
import { AppletError } from "../tree/errors.js";
import { setProp } from "../tree/set-prop.js";
import { JsxNode } from "./jsx-node.js";
import type { AppliedLocale } from "./locale.js";
import { checkedPlatform, type Platform } from "./platform.js";
import { fillNode } from "./primitive.js";
import { raiseIn } from "./reactivity.js";
import type { Scope } from "./scope.js";
import { SoftkeyStrip } from "./softkey-strip.js";
import { SOFTKEY_POSITIONS, type BarLook } from "./softkey-table.js";
import { createStage } from "./stage.js";
import { plainTextStyle } from "./text-style.js";

export interface AppletOptions {
  readonly host: Host;
  readonly width: number;
  readonly height: number;
  readonly platform?: Platform;
  readonly args: Readonly<Record<string, string>>;
  /** Takes the errors that no ErrorBoundary does. */
  readonly onError: ((error: AppletError) => void) | undefined;
  /** Called before the applet's components run. */
  readonly setUp?: (application: Application) => void;
}

/** Runs an applet on a host, under the caller's owner: it shares that owner's context and ends with it. */
export function runApplet(
  applet: () => JSX.Element,
  options: AppletOptions,
): { application: Application; locale: Accessor<AppliedLocale> } {
  const stage = createStage(options.host, options.width, options.height, checkedPlatform(options.platform));
  const { application, softkeys, rootHandle: ref } = stage;
  const theme = stage.themes.current;
  const locale = stage.locales.current;
  const { root, base } = application.tree;
  options.setUp?.(application);

  // The base layer makes room for the bar once it has shown a label, and keeps it so that nothing jumps.
  const baseHasLabels = createMemo<boolean>(
    (had) => had || (softkeys.front() === base && SOFTKEY_POSITIONS.some(softkeys.labelAt)),
    false,
  );
  const baseLook: BarLook = { theme, locale, leavesRoom: () => baseHasLabels() || softkeys.hasBar(base) };
  const look = () => softkeys.lookOf(softkeys.front()) ?? baseLook;
  softkeys.serve(base);
  createRenderEffect(() => {
    setProp(root, "background", theme().colors.background);
    setProp(base, "scroll", true);
    setProp(base, "scrollbarColor", theme().colors.outline);
    setProp(base, "rightToLeft", locale().direction === "rtl");
    setProp(base, "margin", { bottom: baseLook.leavesRoom() ? theme().sizes.softkeyBar : 0 });
  });

  function build(): void {
    const owner = getOwner();
    root.report = (error) => raiseIn(owner, error);
    const scope: Scope = {
      stage,
      responder: root,
      ref,
      layer: base,
      depth: 0,
      inLabel: false,
      textStyle: plainTextStyle,
      theme,
    };
    fillNode(new JsxNode("box", base), scope, applet);
    fillNode(new JsxNode("box", root), scope, () => (
      <SoftkeyStrip shown={look().leavesRoom() || softkeys.hasBar(softkeys.front())} look={look} />
    ));
  }

  const { onError } = options;
  const toAppletError = (error: Error) =>
    error instanceof AppletError ? error : new AppletError(error, "update", "Application");
  if (onError) catchError(build, (error) => untrack(() => onError(toAppletError(error))));
  else build();

  onMount(() => {
    application.run();
    application.lifecycle.start(options.args);
  });
  onCleanup(() => application.dispose());
  return { application, locale };
}
