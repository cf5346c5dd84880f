import { createRenderEffect } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { Overrides } from "../theme/overrides.js";
import { DIRECTIONS, LANGUAGES, THEMES, type Choice } from "./choices.js";
import { element } from "./element.js";
import type { Settings } from "./settings.js";

/** The dropdowns for theme, language and direction. "Auto" leaves the choice to the applet. */
export function overrideControls(settings: Settings, focusApplet: () => void): HTMLElement {
  function dropdown<Name extends keyof Overrides>(
    title: string,
    name: Name,
    choices: readonly Choice<Overrides[Name]>[],
  ): HTMLElement {
    const options = ["Auto", ...choices.map(({ label }) => label)].map((label) =>
      element("option", {}, label),
    );
    const select = element("select", { "aria-label": title }, ...options);
    createRenderEffect(() => {
      select.selectedIndex = choices.findIndex(({ value }) => value === settings.overrides()[name]) + 1;
    });
    // Someone who came by Tab is still stepping through the options with the arrows.
    let wasClicked = false;
    listen(select, "pointerdown", () => (wasClicked = true));
    listen(select, "blur", () => (wasClicked = false));
    listen(select, "change", () => {
      settings.setOverrides({ ...settings.overrides(), [name]: choices[select.selectedIndex - 1]?.value });
      if (wasClicked) focusApplet();
    });
    return element("div", {}, element("div", { class: "srs-title", "aria-hidden": "true" }, title), select);
  }
  return element(
    "div",
    { class: "srs-choices srs-overrides" },
    dropdown("Theme", "theme", THEMES),
    dropdown("Language", "locale", LANGUAGES),
    dropdown("Direction", "direction", DIRECTIONS),
  );
}
