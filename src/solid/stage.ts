import { createReaction, createSignal, onCleanup, runWithOwner, type Owner } from "solid-js";
import type { Rect } from "../engine/geometry/rect.js";
import type { Brush } from "../engine/paint/brush.js";
import { CanvasGraphics } from "../engine/paint/canvas-graphics.js";
import { Application } from "../engine/runtime/application.js";
import type { Host } from "../engine/runtime/host.js";
import type { Platform } from "../engine/runtime/platform.js";
import { reportError } from "../engine/tree/errors.js";
import { invalidatePaint } from "../engine/tree/invalidation.js";
import type { Responder } from "../engine/tree/responder.js";
import { raiseIn, solidReactivity } from "./internals.js";
import { createNesting } from "./nesting.js";

declare module "../engine/tree/tree.js" {
  interface Tree {
    stage: Stage;
  }
}

declare module "../engine/tree/responder.js" {
  interface Responder {
    /** The Solid owner under which it was made. Its errors go to that owner's boundary. */
    owner?: Owner | null;
    /** Runs its render handlers so that the signals they read repaint it. */
    trackRender?: (render: () => void) => void;
  }
}

/** An application, with all that Solid adds to it. */
export type Stage = ReturnType<typeof createStage>;

/** A boundary that has been disposed would swallow an error, so it goes to the nearest responder that lives. */
function report(responder: Responder, error: Error): void {
  let node = responder;
  while ((!node.owner || node.disposed) && node.outer) node = node.outer;
  raiseIn(node.owner ?? null, error);
}

export function createStage(
  host: Host,
  width: number,
  height: number,
  platform: Platform,
  args: Readonly<Record<string, string>>,
) {
  const [size, setSize] = createSignal(
    { width, height },
    { equals: (a, b) => a.width === b.width && a.height === b.height },
  );
  const [suspended, setSuspended] = createSignal(false);
  const [stopped, setStopped] = createSignal(false);
  const [fontEpoch, setFontEpoch] = createSignal(0);
  /** A responder may be painted several times in a frame, and is reported once. */
  const failedThisFrame = new Set<Responder>();

  /** What disposes each layer that belongs to no JSX. */
  const detached = new Set<() => void>();
  onCleanup(() => detached.forEach((dispose) => dispose()));

  function failInPaint(responder: Responder, error: unknown): void {
    if (failedThisFrame.has(responder)) return;
    failedThisFrame.add(responder);
    solidReactivity.afterUpdate(() => failedThisFrame.delete(responder));
    reportError(responder, "paint", error);
  }

  function render(responder: Responder, brush: Brush, rect: Rect): void {
    const graphics = new CanvasGraphics(brush, rect, application.measurer, responder);
    const event = { type: "render", graphics, width: rect.width, height: rect.height } as const;
    responder.trackRender ??= runWithOwner(responder.owner ?? null, () =>
      createReaction(() => invalidatePaint(responder)),
    );
    responder.trackRender?.(() => application.dispatcher.invoke(responder, event, failInPaint));
    graphics.finish();
  }

  function onDeviceChange(): void {
    const { tree, lifecycle, measurer } = application;
    setSize({ width: tree.root.bounds.width, height: tree.root.bounds.height });
    setSuspended(lifecycle.suspended);
    setStopped(lifecycle.stopped);
    setFontEpoch(measurer.epoch);
  }

  const renderer = { ...solidReactivity, render, report, onDeviceChange };
  const application: Application = new Application(host, renderer, width, height);
  return {
    application,
    platform,
    args,
    size,
    suspended,
    stopped,
    fontEpoch,
    hasApplication: false,
    detached,
    nest: createNesting(),
  };
}
