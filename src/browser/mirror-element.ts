import type { Responder } from "../tree/responder.js";

/** A real button, so that `disabled` and the space bar mean what they do everywhere. */
export const tagOf = (responder: Responder): string => (responder.props.role === "button" ? "button" : "div");

function attributesOf(responder: Responder): Map<string, string> {
  const { props, layer, enabled } = responder;
  const attributes = new Map<string, string>();
  const isButton = tagOf(responder) === "button";
  // ARIA allows no name on an element without a role.
  const role = props.role ?? (props.label ? "group" : undefined);
  if (isButton) attributes.set("type", "button");
  else if (role) attributes.set("role", role);
  if (props.label) attributes.set("aria-label", props.label);
  if (props.focusable || isButton || layer) attributes.set("tabindex", "-1");
  if (!enabled && isButton) attributes.set("disabled", "");
  if (!enabled && (role || props.focusable)) attributes.set("aria-disabled", "true");
  if (layer ? !responder.visible : props.hidden) attributes.set("hidden", "");
  for (const [name, value] of Object.entries(props.aria ?? {})) {
    if (value !== undefined) attributes.set(`aria-${name}`, String(value));
  }
  return attributes;
}

/** Brings an element's attributes and text in line with its responder, touching only what differs. */
export function describe(element: HTMLElement, responder: Responder, isBehind: boolean): void {
  const attributes = attributesOf(responder);
  if (isBehind) attributes.set("aria-hidden", "true");
  for (const { name } of Array.from(element.attributes))
    if (!attributes.has(name)) element.removeAttribute(name);
  attributes.forEach(
    (value, name) => element.getAttribute(name) !== value && element.setAttribute(name, value),
  );

  const text = responder.content?.text ?? "";
  const first = element.firstChild;
  const textNode = first?.nodeType === element.TEXT_NODE ? first : undefined;
  if (!text) textNode?.remove();
  else if (!textNode) element.insertBefore(element.ownerDocument.createTextNode(text), first);
  else if (textNode.nodeValue !== text) textNode.nodeValue = text;
}
