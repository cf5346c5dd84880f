import type { Responder } from "../../engine/tree/responder.js";
import { provideTextElement, textAttributes, writeText } from "./text-element.js";

/** A real button, so that `disabled` and the space bar mean what they do everywhere. */
export const tagOf = (responder: Responder): string => (responder.props.role === "button" ? "button" : "div");

type Attributes = Record<string, string | undefined>;

/** What each element was last given, which is far cheaper to ask than the DOM. */
const written = new WeakMap<HTMLElement, Attributes>();

function setAttributes(element: HTMLElement, attributes: Attributes): void {
  const before = written.get(element) ?? {};
  written.set(element, attributes);
  // Even a clipped focus ring makes Chromium go over all the element's siblings.
  if (attributes["tabindex"] && !before["tabindex"]) element.style.outline = "none";
  for (const name in before) if (attributes[name] === undefined) element.removeAttribute(name);
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined && value !== before[name]) element.setAttribute(name, value);
  }
}

function attributesOf(responder: Responder): Attributes {
  const { props, layer, enabled } = responder;
  const { textInput } = props;
  const attributes: Attributes = textInput ? textAttributes(textInput, responder.tree.stage.platform) : {};
  const isButton = tagOf(responder) === "button";
  // ARIA allows no name on an element without a role.
  const role = props.role ?? (props.label && !textInput ? "group" : undefined);
  if (isButton) attributes["type"] = "button";
  else if (role) attributes["role"] = role;
  if (props.label) attributes["aria-label"] = props.label;
  if (props.focusable || isButton || layer || (props.scroll && role)) attributes["tabindex"] = "-1";
  if (!enabled && (isButton || textInput)) attributes["disabled"] = "";
  if (!enabled && (role || props.focusable)) attributes["aria-disabled"] = "true";
  for (const name in props.aria) {
    const value = props.aria[name];
    if (value !== undefined) attributes[`aria-${name}`] = String(value);
  }
  return attributes;
}

/** Brings an element's attributes and text in line with its responder, touching only what differs. */
export function describe(element: HTMLElement, responder: Responder, isBehind: boolean): void {
  const { props, layer } = responder;
  // An input can hold no children, so a text field's stands inside its element, ahead of them.
  const input = provideTextElement(element, props.textInput);
  const attributes = input ? {} : attributesOf(responder);
  if (layer ? !responder.visible : (props.hidden ?? props.isDuplicate)) attributes["hidden"] = "";
  if (isBehind) attributes["aria-hidden"] = "true";
  setAttributes(element, attributes);
  if (input && props.textInput) {
    setAttributes(input, attributesOf(responder));
    writeText(input, props.textInput);
  }

  const { text = "", texts } = (props.isDuplicate ? undefined : responder.content) ?? {};
  if (!texts) return writeTextAt(element, element.firstChild, text);
  // Links and pictures stand among the pieces of the text.
  for (const node of Array.from(element.childNodes)) if (node.nodeType === element.TEXT_NODE) node.remove();
  texts.forEach((piece, index) => writeTextAt(element, element.children[index] ?? null, piece));
}

/** Writes over a text node, or else ahead of whatever is there. */
function writeTextAt(element: HTMLElement, node: ChildNode | null, text: string): void {
  const textNode = node?.nodeType === element.TEXT_NODE ? node : undefined;
  if (!text) textNode?.remove();
  else if (!textNode) element.insertBefore(element.ownerDocument.createTextNode(text), node);
  else if (textNode.nodeValue !== text) textNode.nodeValue = text;
}
