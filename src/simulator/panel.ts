import { createRenderEffect, on } from "solid-js";
import { deviceControls, type HandsetState } from "./device-controls.js";
import { element } from "./element.js";
import type { Keyboard } from "./keyboard.js";
import { legend } from "./legend.js";
import { overrideControls } from "./override-controls.js";
import { hasServiceControls, serviceControls } from "./service-controls.js";
import type { SimulatedServices } from "./services.js";
import { navigationControl, platformControl, sizeControl, zoomControl } from "./settings-controls.js";
import type { Settings } from "./settings.js";

/** The controls beside the handset. `inspectorButton` is missing in a build without the inspector. */
export function panel(
  settings: Settings,
  keyboard: Keyboard,
  device: HandsetState,
  services: () => SimulatedServices,
  focusApplet: () => void,
  inspectorButton?: HTMLElement,
): HTMLElement {
  const controls = element("div");
  const servicesSection = section("Device services", controls);
  createRenderEffect(on(services, (current) => controls.replaceChildren(serviceControls(current))));
  createRenderEffect(() => (servicesSection.hidden = !hasServiceControls(services())));
  return element(
    "div",
    { class: "srs-panel" },
    section("Platform", platformControl(settings)),
    section("Navigation", navigationControl(settings)),
    section("Screen size", sizeControl(settings)),
    section("Zoom", zoomControl(settings)),
    overrideControls(settings, focusApplet),
    section("Handset", deviceControls(device, settings)),
    servicesSection,
    ...(inspectorButton ? [inspectorButton] : []),
    section("Keyboard", legend(keyboard)),
  );
}

/** A titled part of the panel. The title is not a heading, because we cannot know which heading level fits the page. */
function section(title: string, content: HTMLElement): HTMLElement {
  return element(
    "div",
    { class: "srs-section", role: "group", "aria-label": title },
    element("div", { class: "srs-title", "aria-hidden": "true" }, title),
    content,
  );
}
