import { children, onCleanup, type JSX } from "solid-js";
import type { Application } from "../../engine/runtime/application.js";
import type { Responder } from "../../engine/tree/responder.js";
import { useOuter } from "../../solid/contexts.js";
import { follow, onDispose } from "../../solid/internals.js";
import { sendKey } from "../send-key.js";
import { connectCanvas } from "./browser.js";
import { createPointer, POINTER_EVENTS, type Pointer } from "./pointer.js";
import { showTouchKeypad } from "./touch-keypad.js";

declare module "../../engine/runtime/application.js" {
  interface Application {
    /** There while a PointerProvider is. */
    pointer?: Pointer;
    /** What a PointerProvider's `keypad` says. */
    wantsKeypad?: boolean;
  }
}

export interface PointerProviderProps {
  /** Whether to show an on-screen keyboard when the user taps a field. Default: true only on a Linux display with no keypad or keyboard. */
  keypad?: boolean;
  /** The applet. */
  children?: JSX.Element;
}

function turnOnPointer(application: Application): void {
  const { tree, host, dispatcher } = application;
  function onField(field: Responder): void {
    application.hostEvent(() => {
      if (application.wantsKeypad ?? host.hasKeypad?.() === false) showTouchKeypad(application, field);
      else if (!field.props.textInput) sendKey(tree.root, "select");
    });
  }
  const pointer = (application.pointer = createPointer(application, onField));
  const rule = { events: POINTER_EVENTS, order: "pointer", filter: ["visible", "enabled"] } as const;
  const removeRule = dispatcher.tracers.register(tree.root, rule);
  if (host.canvas) connectCanvas(host.canvas, tree, pointer);
  onDispose(() => {
    pointer.cancel();
    removeRule();
    application.pointer = undefined;
  });
}

/** Turns on touch and mouse input for the whole Screen. */
export function PointerProvider(props: PointerProviderProps): JSX.Element {
  const { application } = useOuter("<PointerProvider>").tree.stage;
  // The simulator and the Node host have one already.
  if (!application.pointer) turnOnPointer(application);
  follow(() => {
    if (props.keypad === undefined) return;
    application.wantsKeypad = props.keypad;
    onCleanup(() => (application.wantsKeypad = undefined));
  });
  return children(() => props.children) as unknown as JSX.Element;
}
