import { createEffect, createSignal, on, type Accessor } from "solid-js";
import type { AppletRun } from "./applet-run.js";
import { button } from "./button.js";
import { element } from "./element.js";
import type { Settings } from "./settings.js";

/** Whether the handset is in a call, and whether its flip is closed. */
export interface HandsetState {
  readonly inCall: Accessor<boolean>;
  readonly setInCall: (inCall: boolean) => void;
  readonly closed: Accessor<boolean>;
  readonly setClosed: (closed: boolean) => void;
}

export function createHandsetState(run: AppletRun): HandsetState {
  const [inCall, setInCall] = createSignal(false);
  const [closed, setClosed] = createSignal(false);
  createEffect(() => (inCall() ? run.screen()?.suspend("call") : run.screen()?.resume("call")));
  createEffect(on(closed, (isClosed) => run.screen()?.flip(!isClosed), { defer: true }));
  return { inCall, setInCall, closed, setClosed };
}

export function deviceControls(device: HandsetState, settings: Settings): HTMLElement {
  const rotate = () => settings.setSize({ width: settings.size().height, height: settings.size().width });
  return element(
    "div",
    { class: "srs-choices srs-device" },
    button("Incoming call", () => device.setInCall(!device.inCall()), device.inCall),
    button("Large text", () => settings.setLargeText(!settings.largeText()), settings.largeText),
    button("Flip", () => device.setClosed(!device.closed()), device.closed),
    button("Rotate", rotate),
  );
}
