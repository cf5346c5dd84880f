import { createRenderEffect } from "solid-js";

type Value = string | number | boolean | undefined;
type Child = Node | string | (() => string);

/**
 * Builds DOM without JSX, which would throw as soon as Node imported the package. An attribute or a text
 * given as a function is kept current. `true` is an attribute with no value, and `false` is none.
 */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, Value | (() => Value)>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") createRenderEffect(() => setAttribute(node, name, value()));
    else setAttribute(node, name, value);
  }
  node.append(...children.map((child) => (typeof child === "function" ? liveText(child) : child)));
  return node;
}

function setAttribute(node: Element, name: string, value: Value): void {
  if (value === undefined || value === false) node.removeAttribute(name);
  else node.setAttribute(name, value === true ? "" : String(value));
}

function liveText(read: () => string): Text {
  const text = document.createTextNode("");
  createRenderEffect(() => (text.data = read()));
  return text;
}

/** A line drawing on a grid of 24, in the colour of the text. */
export function icon(pathData: string): SVGSVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", pathData);
  return svg;
}
