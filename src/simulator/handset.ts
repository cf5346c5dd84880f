import { createRenderEffect } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import { element } from "./element.js";
import { keyButton, type KeyWiring } from "./key-button.js";
import { CALL_KEYS, DIRECTION_PAD, NUMBER_KEYS, SOFTKEYS, VOLUME_KEYS, type KeyFace } from "./key-faces.js";
import type { Settings } from "./settings.js";

/** The phone: glass around the display, and the keys. `notice` lies over the glass. */
export function handset(
  settings: Settings,
  wiring: KeyWiring,
  display: HTMLElement,
  notice: HTMLElement,
): HTMLElement {
  const keys = (faces: readonly KeyFace[]) => faces.map((face) => keyButton(face, wiring));
  const node = element(
    "div",
    { class: "srs-handset" },
    element(
      "div",
      { class: "srs-glass" },
      element("div", { class: "srs-earpiece" }),
      display,
      element(
        "div",
        { class: "srs-sign", "aria-hidden": "true" },
        element("span", { class: "srs-sign-on" }, "Keyboard connected"),
        element("span", { class: "srs-sign-off" }, "Click to use your keyboard"),
      ),
      notice,
    ),
    element(
      "div",
      { class: "srs-keypad", role: "group", "aria-label": "Keypad" },
      element(
        "div",
        { class: "srs-navigation" },
        ...keys(SOFTKEYS),
        element("div", { class: "srs-pad" }, ...keys(DIRECTION_PAD)),
        ...keys(CALL_KEYS),
      ),
      element("div", { class: "srs-numbers" }, ...keys(NUMBER_KEYS)),
      element("div", { class: "srs-volume" }, ...keys(VOLUME_KEYS)),
    ),
  );

  createRenderEffect(() => {
    node.style.setProperty("--srs-zoom", String(settings.scale()));
    node.style.setProperty("--srs-width", `${settings.size().width}px`);
    node.style.setProperty("--srs-height", `${settings.size().height}px`);
  });

  listen(node, "mousedown", (event) => {
    // An error's text can be selected. Anywhere else, a press gives the applet the keyboard.
    if (notice.contains(event.target as Node)) return;
    event.preventDefault();
    wiring.focus();
  });
  return node;
}
