import type { Dispatcher } from "../events/dispatcher.js";
import type { ResponderEvent, ScrollState } from "../events/events.js";
import type { FocusChange } from "../focus/focus-path.js";
import type { Responder } from "../tree/responder.js";
import { Change, type Tree } from "../tree/tree.js";

/** Something about a responder that can be watched. */
export type Aspect = "focus" | "state" | "bounds" | "scroll" | "text";

export function scrollStateOf(scroller: Responder): ScrollState {
  const { width, height } = scroller.bounds;
  return {
    x: scroller.scrollX,
    y: scroller.scrollY,
    extentWidth: Math.max(width, scroller.extentWidth),
    extentHeight: Math.max(height, scroller.extentHeight),
    viewportWidth: width,
    viewportHeight: height,
  };
}

declare module "../tree/responder.js" {
  interface Responder {
    /** Updates its reactive properties, and returns whether any is in use. It is no handler, so no tracer can block it. */
    watcher?: (aspect: Aspect) => boolean;
  }
}

/** Tells responders, at the end of a commit, what has happened to them. */
export class Notifier {
  constructor(private readonly dispatcher: Dispatcher) {}

  /**
   * Returns a responder that had a listener, which means that more changes may follow. When `muted`,
   * only the watchers of focus hear, so that the screen still shows where it is.
   */
  notify(tree: Tree, focus: FocusChange | undefined, muted: boolean): Responder | undefined {
    const { changes } = tree;
    tree.changes = new Map();
    let heard: Responder | undefined;
    const tell = (responder: Responder, aspect: Aspect, event?: ResponderEvent) => {
      if (responder.disposed) return;
      if (responder.watcher?.(aspect)) heard = responder;
      if (muted || !event || !responder.attached || !this.dispatcher.mayReachAnyone(responder, event)) return;
      heard = responder;
      this.dispatcher.distribute(responder, event);
    };

    for (const responder of focus?.blurred ?? []) tell(responder, "focus", { type: "blur" });
    for (const responder of focus?.focused ?? []) tell(responder, "focus", { type: "focus" });
    if (muted) return heard;
    const { types } = this.dispatcher.handlers;
    const isHeard = types.has("bounds") || types.has("state");
    changes.forEach((change, responder) => {
      if (!isHeard && !responder.watcher && !(change & Change.scroll)) return;
      const { visible, enabled, bounds } = responder;
      if (change & Change.state) tell(responder, "state", { type: "state", visible, enabled });
      else if (change & Change.attachment) tell(responder, "state");
      if (change & Change.bounds) tell(responder, "bounds", { type: "bounds", bounds });
      if (change & Change.scroll) tell(responder, "scroll", { type: "scroll", ...scrollStateOf(responder) });
      if (change & Change.text) tell(responder, "text");
    });
    return heard;
  }
}
