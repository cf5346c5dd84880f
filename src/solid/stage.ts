import {
  createReaction,
  createSignal,
  getOwner,
  onCleanup,
  runWithOwner,
  useContext,
  type Owner,
} from "solid-js";
import type { Rect } from "../geometry/rect.js";
import type { Brush } from "../paint/brush.js";
import { CanvasGraphics } from "../paint/canvas-graphics.js";
import { Application } from "../runtime/application.js";
import type { Host } from "../runtime/host.js";
import { reportError } from "../tree/errors.js";
import type { Responder } from "../tree/responder.js";
import { createAppliedTheme, createOverridable, ThemeChoiceContext, useLocale } from "./appearance.js";
import { Handle } from "./handle.js";
import type { JsxNode } from "./jsx-node.js";
import { createNesting } from "./nesting.js";
import { syncText } from "./paragraphs.js";
import type { Platform } from "./platform.js";
import { solidReactivity } from "./reactivity.js";
import { createSoftkeyTable } from "./softkey-table.js";
import { resolveTextStyle, type ResolvedTextStyle } from "./text-style.js";

/** What Solid keeps for a responder. */
interface Binding {
  readonly handle: Handle;
  readonly owner: Owner | null;
  readonly textStyle: () => ResolvedTextStyle;
  /** Runs its render handlers so that the signals they read repaint it. */
  track?: (render: () => void) => void;
  failedThisFrame?: boolean;
}

export type Stage = ReturnType<typeof createStage>;

/** An application, with all that Solid adds to it. Every scope in one Screen shares it. */
export function createStage(host: Host, width: number, height: number, platform: Platform) {
  const bindings = new WeakMap<Responder, Binding>();
  const staleText = new Set<JsxNode>();
  const [size, setSize] = createSignal(
    { width, height },
    { equals: (a, b) => a.width === b.width && a.height === b.height },
  );
  const [suspended, setSuspended] = createSignal(false);
  const [stopped, setStopped] = createSignal(false);
  const [fontEpoch, setFontEpoch] = createSignal(0);
  const themes = createOverridable(createAppliedTheme(useContext(ThemeChoiceContext), size));
  const locales = createOverridable(useLocale());

  /** What disposes each layer that belongs to no JSX. */
  const detached = new Set<() => void>();
  onCleanup(() => detached.forEach((dispose) => dispose()));

  function render(responder: Responder, brush: Brush, rect: Rect): void {
    const binding = bindings.get(responder);
    if (!binding) return;
    const graphics = new CanvasGraphics(brush, rect, application.measurer, binding.textStyle);
    const fail = (_: Responder, error: unknown) => {
      if (binding.failedThisFrame) return;
      binding.failedThisFrame = true;
      solidReactivity.afterUpdate(() => (binding.failedThisFrame = false));
      reportError(responder, "paint", error);
    };
    binding.track ??= runWithOwner(binding.owner, () => createReaction(() => binding.handle.invalidate()));
    binding.track?.(() => {
      application.dispatcher.invoke(
        responder,
        { type: "render", graphics, width: rect.width, height: rect.height },
        fail,
      );
    });
    graphics.finish();
  }

  const application: Application = new Application(
    host,
    {
      ...solidReactivity,
      render,
      beforeLayout() {
        staleText.forEach((node) => {
          staleText.delete(node);
          try {
            syncText(node, application.measurer);
          } catch (error) {
            reportError(node.responder ?? application.tree.root, "layout", error);
          }
        });
      },
      onDeviceChange() {
        setSize({ width: application.tree.root.bounds.width, height: application.tree.root.bounds.height });
        setSuspended(application.lifecycle.suspended);
        setStopped(application.lifecycle.stopped);
        setFontEpoch(application.measurer.epoch);
      },
      afterCommit: () => softkeys.follow(application.focus.path),
    },
    width,
    height,
  );
  const softkeys = createSoftkeyTable(application);

  function createHandle(responder: Responder, textStyle: () => ResolvedTextStyle): Handle {
    const handle = new Handle(responder, application);
    bindings.set(responder, { handle, owner: getOwner(), textStyle });
    return handle;
  }

  return {
    application,
    platform,
    softkeys,
    size,
    suspended,
    stopped,
    fontEpoch,
    themes,
    locales,
    hasApplication: false,
    detached,
    nest: createNesting(),
    createHandle,
    rootHandle: createHandle(application.tree.root, () => resolveTextStyle({}, themes.current())),

    queueText(node: JsxNode): void {
      staleText.add(node);
      application.tree.onChange();
    },
  };
}
