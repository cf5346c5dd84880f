import { listen } from "../hosts/dom/listen.js";
import { element, icon } from "./element.js";

interface DisplayNotice {
  /** SVG path data. */
  readonly icon: string;
  readonly title: string;
  readonly hint: string;
  readonly isShown: () => unknown;
  readonly onClick: () => void;
}

/** A message that fills the handset's display in place of the applet. The whole of it is one button. */
export function displayNotice(notice: DisplayNotice): HTMLElement {
  const node = element(
    "button",
    { type: "button", class: "srs-notice", hidden: () => !notice.isShown() },
    icon(notice.icon),
    element("strong", {}, notice.title),
    " ",
    element("span", {}, notice.hint),
  );
  listen(node, "click", notice.onClick);
  return node;
}
