import { createUniqueId, type Accessor } from "solid-js";
import { listen } from "../../hosts/dom/listen.js";
import { element } from "../element.js";

interface Page {
  readonly title: string;
  readonly content: HTMLElement;
}

/** A list of tabs, which the arrows move through, and a panel for each. */
export function createTabs(
  pages: readonly Page[],
  current: Accessor<number>,
  choose: (index: number) => void,
): HTMLElement[] {
  const id = createUniqueId();
  const buttons = pages.map(({ title }, index) => {
    const tab = element(
      "button",
      {
        type: "button",
        role: "tab",
        id: `${id}-tab-${index}`,
        "aria-controls": `${id}-panel-${index}`,
        "aria-selected": () => String(current() === index),
        tabindex: () => (current() === index ? 0 : -1),
      },
      title,
    );
    listen(tab, "click", () => choose(index));
    listen(tab, "keydown", (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      choose((next + pages.length) % pages.length);
      buttons[current()]?.focus();
    });
    return tab;
  });
  const panels = pages.map(({ content }, index) =>
    element(
      "div",
      {
        role: "tabpanel",
        id: `${id}-panel-${index}`,
        "aria-labelledby": `${id}-tab-${index}`,
        hidden: () => current() !== index,
      },
      content,
    ),
  );
  return [element("div", { role: "tablist", "aria-label": "Views" }, ...buttons), ...panels];
}
