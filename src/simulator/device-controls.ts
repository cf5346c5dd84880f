import { createEffect, createSignal, on, type Accessor } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { AppletRun } from "./applet-run.js";
import { button } from "./button.js";
import { element, icon } from "./element.js";
import { leaveFocusAlone } from "./focus.js";
import type { View } from "./view.js";

/** What can happen to a handset while an applet runs on it. */
export interface Device {
  readonly inCall: Accessor<boolean>;
  readonly setInCall: (inCall: boolean) => void;
  readonly closed: Accessor<boolean>;
  readonly setClosed: (closed: boolean) => void;
}

export function createDevice(run: AppletRun): Device {
  const [inCall, setInCall] = createSignal(false);
  const [closed, setClosed] = createSignal(false);
  createEffect(() => (inCall() ? run.screen()?.suspend("call") : run.screen()?.resume("call")));
  createEffect(on(closed, (isClosed) => run.screen()?.flip(!isClosed), { defer: true }));
  return { inCall, setInCall, closed, setClosed };
}

export function deviceControls(device: Device, view: View): HTMLElement {
  const rotate = () => view.setSize({ width: view.size().height, height: view.size().width });
  return element(
    "div",
    { class: "srs-choices srs-device" },
    button("Incoming call", () => device.setInCall(!device.inCall()), device.inCall),
    button("Large text", () => view.setLargeText(!view.largeText()), view.largeText),
    button("Flip", () => device.setClosed(!device.closed()), device.closed),
    button("Rotate", rotate),
  );
}

const RECEIVER = "M5 4h4l2 5-2.5 1.5a11 11 0 0 0 5 5L15 13l5 2v4a2 2 0 0 1-2 2A16 16 0 0 1 3 6a2 2 0 0 1 2-2";

/** Covers the applet for as long as the call lasts. */
export function callNotice(device: Device): HTMLElement {
  const node = element(
    "button",
    { type: "button", class: "srs-exit srs-call", hidden: () => !device.inCall() },
    icon(RECEIVER),
    element("strong", {}, "In a call"),
    " ",
    element("span", {}, "The applet is suspended. Click to hang up."),
  );
  leaveFocusAlone(node);
  listen(node, "click", () => device.setInCall(false));
  return node;
}
