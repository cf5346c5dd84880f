import { listen } from "../hosts/dom/listen.js";

export function holdsFocus(node: Element): boolean {
  return node.contains((node.getRootNode() as Partial<Document>).activeElement ?? null);
}

/** A click on `node` leaves DOM focus where it is, so that the applet keeps the keyboard. */
export function leaveFocusAlone(node: Element): void {
  listen(node, "mousedown", (event) => event.preventDefault());
}
