import { listen } from "../hosts/dom/listen.js";
import { element } from "./element.js";
import { leaveFocusAlone } from "./focus.js";

/** A button beside the applet. Tab reaches it, but a click does not take the keyboard away. */
export function button(label: string, onPress: () => void, isPressed?: () => boolean): HTMLButtonElement {
  const node = element(
    "button",
    { type: "button", class: "srs-button", "aria-pressed": isPressed && (() => String(isPressed())) },
    label,
  );
  leaveFocusAlone(node);
  listen(node, "click", onPress);
  return node;
}
