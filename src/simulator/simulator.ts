import { createMemo, createRenderEffect, createSignal, DEV, onCleanup, onMount, type JSX } from "solid-js";
import type { ScreenProps } from "../hosts/dom/screen.js";
import { createAppletRun, type AppletRun } from "./applet-run.js";
import { callNotice, connectCallKeys } from "./incoming-call.js";
import { createHandsetState } from "./device-controls.js";
import { element } from "./element.js";
import { errorNotice } from "./error-notice.js";
import { exitNotice } from "./exit-notice.js";
import { loadFonts } from "./fonts.js";
import handsetCss from "./handset.css?inline";
import { handset } from "./handset.js";
import { createInspector, type InspectorView } from "./inspector/inspector.js";
import type { KeyWiring } from "./key-button.js";
import { createHeldKeys } from "./held-keys.js";
import { createKeyboard } from "./keyboard.js";
import keypadCss from "./keypad.css?inline";
import noticesCss from "./notices.css?inline";
import panelCss from "./panel.css?inline";
import { panel } from "./panel.js";
import { createServices, type SimulatedServices } from "./services.js";
import { createSettings } from "./settings.js";

export interface SimulatorProps extends ScreenProps {
  /** The handset's setting for large text. Default: that of the ThemeProvider around it, else false. */
  largeText?: boolean;
  /** Shows the controls beside the handset: platform, screen size, theme, language and the rest. Default: true. */
  panel?: boolean;
  /** Page pixels to each of the screen's. A window too narrow for that gets less. Default: 1. */
  zoom?: number;
  /** Opens the inspector, with all its views or with those listed. A production build of `<Simulator>` has none. Default: false. */
  inspector?: boolean | readonly InspectorView[];
}

/** Runs an applet in a handset whose keys can be clicked, as a DOM component. */
export function Simulator(props: SimulatorProps): JSX.Element {
  // Solid's DEV follows the app's build. import.meta.env.DEV would be fixed when this package is built.
  return createSimulator(props, DEV ? createInspector : undefined);
}

/** A Simulator that keeps its inspector in production builds too, for a page that shows how an applet works. */
export function SimulatorWithInspector(props: SimulatorProps): JSX.Element {
  return createSimulator(props, createInspector);
}

function createSimulator(props: SimulatorProps, inspect: typeof createInspector | undefined): JSX.Element {
  const settings = createSettings(props);
  const keyboard = createKeyboard(props, settings);

  const display = element("div", { class: "srs-display" });
  const services = createServices(settings, () => run.exit() && run.restart());
  const run: AppletRun = createAppletRun(props, settings, display, services.services);
  const exited = display.appendChild(exitNotice(run, keyboard));
  const device = createHandsetState(run);
  display.appendChild(callNotice(device));

  const wiring: KeyWiring = {
    isHeld: createHeldKeys(display, keyboard),
    focus: () => (run.screen() ?? exited).focus({ preventScroll: true }),
    keyDown(key, options) {
      if (device.inCall()) device.setInCall(!/^(end|select|clear)$/.test(key));
      else if (run.exit() && !options?.repeat) run.restart();
      else run.screen()?.keyDown(key, options);
    },
    keyUp: (key, options) => run.screen()?.keyUp(key, options),
  };

  const phone = handset(settings, wiring, display, errorNotice(run, wiring.focus));
  const root = element(
    "div",
    { class: "srs" },
    // Each simulator carries its styles, so they are removed with it and work inside a shadow root.
    element("style", {}, handsetCss, keypadCss, noticesCss, panelCss),
    phone,
  );
  connectCallKeys(device, { root, display, keyboard, focusApplet: wiring.focus });
  const [otherServices, showServices] = createSignal<SimulatedServices>();
  const shownServices = createMemo(() => otherServices() ?? services);
  const inspector = inspect?.(props, { root, display, run, settings, showServices });
  const hasPanel = createMemo(() => props.panel ?? true);
  createRenderEffect(() => {
    if (!hasPanel()) return;
    const side = panel(settings, keyboard, device, shownServices, wiring.focus, inspector?.button());
    phone.after(side);
    onCleanup(() => side.remove());
  });

  onMount(() => void loadFonts());
  return root;
}
