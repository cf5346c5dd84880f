import type { Responder } from "../../engine/tree/responder.js";
import { element } from "../element.js";

const LONGEST_NAME = 60;
/** How many inner responders a name is looked for in. */
const MOST_SEARCHED = 24;

export const isPassword = (responder: Responder | undefined): boolean =>
  responder?.props.textInput?.kind === "password";

/** A responder's label, or the first text inside a control. A container gets none, as it would only repeat a child's. */
function captionOf(responder: Responder): string {
  let searched = 0;
  function search(node: Responder): string | undefined {
    let text = node.props.label || node.content?.text;
    if (text || isPassword(node) || !(node.props.focusable || node !== responder)) return text;
    for (let child = node.firstChild; child && !text && searched++ < MOST_SEARCHED; child = child.next)
      text = search(child);
    return text;
  }
  const text = search(responder) ?? "";
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
}

/** What the inspector calls a responder. It is a copy, so it stays the same when the responder changes. */
export interface ResponderName {
  readonly component: string;
  readonly caption: string;
  readonly isPart: boolean;
}

export const responderNameOf = (responder: Responder): ResponderName => ({
  component: responder.component,
  caption: captionOf(responder),
  isPart: responder.isPart,
});

export const nameText = ({ component, caption }: ResponderName): string =>
  caption ? `${component} “${caption}”` : component;

export const nameTag = ({ component, caption, isPart }: ResponderName): HTMLElement =>
  element(
    "span",
    { class: "srs-name", "data-part": isPart },
    element("strong", {}, component),
    ...(caption ? [" ", element("bdi", {}, `“${caption}”`)] : []),
  );
