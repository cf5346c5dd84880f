import { element } from "../element.js";

/** The layout that the inspector's views share: an optional bar of controls above the content. */
export const viewLayout = (bar: readonly HTMLElement[], ...content: HTMLElement[]): HTMLElement =>
  element(
    "div",
    { class: "srs-view" },
    ...(bar.length > 0 ? [element("div", { class: "srs-bar" }, ...bar)] : []),
    ...content,
  );

/** A line of status text in the bar. */
export const hint = (text: () => string): HTMLElement => element("span", { class: "srs-hint" }, text);

/** Text that stands in for a view's content until there is some. */
export const placeholder = (text: string, hasContent: () => unknown): HTMLElement =>
  element("div", { class: "srs-empty", hidden: () => Boolean(hasContent()) }, text);
