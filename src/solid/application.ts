import { children, onCleanup, untrack, type JSX } from "solid-js";
import type { EventHandler } from "../engine/events/handlers.js";
import { frontLayer } from "../engine/tree/layer-order.js";
import type { NavigationMode, Platform } from "../engine/runtime/platform.js";
import { PropBinding, sourcesOf } from "./bind-props.js";
import { useOuter, useComponentResponder } from "./contexts.js";
import { handleOf } from "./handle.js";
import { follow, onDispose } from "./internals.js";
import type { EventProps, LifecycleProps } from "./event-props.js";
import type { CommonProps } from "./responder-props.js";
import type { FocusMoves, ResponderRef } from "./responder-ref.js";

export interface ApplicationProps extends EventProps, LifecycleProps, Pick<CommonProps, "ref"> {
  /** A handler that gets key, lifecycle and device events before any component. Return `true` to stop the event there. Default: none. */
  bypass?: EventHandler;
  /** The applet. */
  children?: JSX.Element;
}

/** Handles app-wide events, such as start, suspend and exit. It is optional. Wrap the whole applet in at most one. */
export function Application(props: ApplicationProps): JSX.Element {
  const responder = useComponentResponder("<Application>");
  const { stage } = responder.tree;
  if (responder !== stage.application.tree.root) {
    throw new Error(`<Application> stands inside <${responder.component}>. Put it around the whole applet.`);
  }
  if (stage.hasApplication)
    throw new Error("A Screen has room for one <Application>, and this is a second. Merge them.");
  stage.hasApplication = true;
  onCleanup(() => (stage.hasApplication = false));

  untrack(() => typeof props.ref === "function" && props.ref(handleOf(responder)));
  const binding = new PropBinding(responder);
  follow(() => binding.update(sourcesOf(props)));
  // Other responders take their handlers with them, but the root stays.
  onDispose(() => binding.update([]));
  follow(() => {
    if (props.bypass) onCleanup(stage.application.dispatcher.registerBypass(props.bypass));
  });
  return children(() => props.children) as unknown as JSX.Element;
}

/** The running application. Its properties are reactive, and its focus moves act on the front layer. */
export interface ApplicationRef extends FocusMoves {
  /** The screen's width in pixels. */
  readonly width: number;
  /** The screen's height in pixels. */
  readonly height: number;
  /** The number of display pixels per screen pixel, in each direction. It is not reactive. */
  readonly pixelRatio: number;
  /** True while the applet is in the background. Timers, tasks and frame loops are paused meanwhile. */
  readonly suspended: boolean;
  /** True once the applet has exited. If it is still on the screen, the next key press revives it. */
  readonly stopped: boolean;
  /** The platform that the applet is running on. */
  readonly platform: Platform;
  /** How keys move focus: "spatial" with four arrows, or "linear" with up and down only. */
  readonly navigation: NavigationMode;
  /** The launch arguments, which `onStart` also receives. */
  readonly args: Readonly<Record<string, string>>;
  /** True if the platform has its own text input, as a browser does. It is false in Node. */
  readonly hasTextInput: boolean;
  /** The root responder, which holds all the layers. Events that you `distribute` from it go through the bypass handler. */
  readonly root: ResponderRef;
  /** Asks the applet to exit, as an unhandled clear key does. Returns false if `onStop` refuses. */
  requestStop(): boolean;
  /** Exits the applet. `onStop` is called, but cannot refuse. */
  exit(): void;
  /** Sets the single handler that gets events before any component. Returns a function that removes it. */
  registerBypass(handler: EventHandler): () => void;
}

/** Returns the running application: its screen size, platform and state, and methods to move focus or exit. */
export function useApplication(): ApplicationRef {
  const { stage } = useOuter("useApplication()").tree;
  const { application } = stage;
  const { navigation, lifecycle, tree } = application;
  const step = (backward: boolean, wrap = false) =>
    application.batch(() => navigation.step(frontLayer(tree), backward, wrap));
  return {
    get width() {
      return stage.size().width;
    },
    get height() {
      return stage.size().height;
    },
    get pixelRatio() {
      return application.host.surface?.pixelRatio ?? 1;
    },
    get suspended() {
      return stage.suspended();
    },
    get stopped() {
      return stage.stopped();
    },
    root: handleOf(tree.root),
    platform: stage.platform,
    navigation: application.linear ? "linear" : "spatial",
    args: stage.args,
    hasTextInput: application.host.mirror !== undefined,
    requestStop: () => lifecycle.stop("request", true),
    exit: () => void lifecycle.stop("request", false),
    registerBypass: (handler) => application.dispatcher.registerBypass(handler),
    moveFocus: (direction) => application.batch(() => navigation.move(frontLayer(tree), direction)),
    focusNext: (options) => step(false, options?.wrap),
    focusPrevious: (options) => step(true, options?.wrap),
  };
}
