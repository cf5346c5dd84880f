import type { Responder } from "../tree/responder.js";
import type { Scope } from "./scope.js";
import type { ResolvedTextStyle } from "./text-style.js";

/**
 * What Solid inserts and removes. JSX has things that the responder tree does not: text, spans, the empty
 * text that a false <Show> leaves, and layers where they were written. They keep their places here.
 */
export class JsxNode {
  parent: JsxNode | undefined;
  firstChild: JsxNode | undefined;
  lastChild: JsxNode | undefined;
  previous: JsxNode | undefined;
  next: JsxNode | undefined;

  /** Of a text node. */
  text: string | undefined;
  /** Of a span, or of a responder that has had text in it. Undefined for a hidden span. */
  style: ResolvedTextStyle | undefined;
  /** The most lines that its text may take. */
  lines: number | undefined;
  /** Responders made for text that stands among other children. */
  paragraphs: Responder[] | undefined;
  /** Called when text inside it may have changed. */
  onText: (() => void) | undefined;
  /** Of a responder: what its children know of where they stand. */
  scope: Scope | undefined;
  /** Of a marker: called with the scope that it has been put into, or without one when it is taken out. */
  onPlace: ((scope: Scope | undefined) => void) | undefined;

  constructor(
    readonly kind: "text" | "marker" | "span" | "label" | "box",
    readonly responder?: Responder,
  ) {}

  /** Its responder, unless that lives elsewhere in the tree, as a layer's does. */
  get childResponder(): Responder | undefined {
    return this.responder?.layer ? undefined : this.responder;
  }

  linkInto(parent: JsxNode, anchor: JsxNode | undefined): void {
    this.parent = parent;
    this.previous = anchor ? anchor.previous : parent.lastChild;
    this.next = anchor;
    if (this.previous) this.previous.next = this;
    else parent.firstChild = this;
    if (anchor) anchor.previous = this;
    else parent.lastChild = this;
  }

  unlink(): void {
    const { parent, previous, next } = this;
    if (!parent) return;
    if (previous) previous.next = next;
    else parent.firstChild = next;
    if (next) next.previous = previous;
    else parent.lastChild = previous;
    this.parent = this.previous = this.next = undefined;
  }
}

/** Whether a resolved child would take room where it stands, as layers, softkeys and handlers do not. */
export const takesRoom = (child: unknown): boolean =>
  child instanceof JsxNode
    ? child.childResponder !== undefined
    : typeof child === "number" || (typeof child === "string" && child !== "");
