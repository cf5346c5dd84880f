import { createRenderer } from "solid-js/universal";
import { insertChild, removeChild } from "../tree/structure.js";
import { JsxNode } from "./jsx-node.js";

/** Says that the text in `parent` is out of date, if `node` has any bearing on it. */
function touchText(parent: JsxNode | undefined, node: JsxNode): void {
  if (parent && (parent.style || node.kind === "span" || node.text)) markText(parent);
}

export function markText(node: JsxNode): void {
  let holder: JsxNode | undefined = node;
  while (holder?.kind === "span") holder = holder.parent;
  holder?.onText?.();
}

function refuseForeign(parent: JsxNode, value: unknown): never {
  const holder = `<${parent.responder?.component ?? "Label"}>`;
  const tag = (value as { localName?: unknown }).localName;
  throw new Error(
    typeof tag === "string"
      ? `${holder} cannot hold <${tag}>: a canvas shows no DOM elements. Use <Column>, <Row>, <Label> or <Responder>.`
      : `${holder} cannot show ${Object.prototype.toString.call(value)}. Give it text, a number or a component.`,
  );
}

/** Inserts children that follow their signals. The primitives make their own nodes and apply their own props. */
export const renderer = createRenderer<JsxNode>({
  createElement: () => new JsxNode("box"),
  setProperty: () => undefined,

  createTextNode(value: string | number) {
    const node = new JsxNode("text");
    node.text = String(value);
    return node;
  },

  replaceText(node, value: string | number) {
    node.text = String(value);
    if (node.parent) markText(node.parent);
  },

  insertNode(parent, node, anchor) {
    if (!(node instanceof JsxNode)) refuseForeign(parent, node);
    // <For> inserts a node before itself.
    if (node === anchor) return;
    if (node.responder && !parent.responder) {
      throw new Error(
        `A <Label> inside a <Label> is a span, and cannot hold <${node.responder.component}>. Put that beside it.`,
      );
    }
    const isMove = node.parent === parent;
    touchText(node.parent, node);
    node.unlink();
    node.linkInto(parent, anchor);
    if (!isMove) node.onPlace?.(parent.scope);
    touchText(parent, node);
    if (!node.responder || !parent.responder) return;
    let following = anchor;
    while (following && !following.childResponder) following = following.next;
    insertChild(parent.responder, node.responder, following?.childResponder);
  },

  // <For> also removes nodes that it inserts again, so this only detaches. Resources go in onCleanup.
  removeNode(parent, node) {
    if (node.parent !== parent) return;
    touchText(parent, node);
    node.unlink();
    node.onPlace?.(undefined);
    if (node.responder) removeChild(node.responder);
  },

  isTextNode: (node) => node.kind === "text",
  getParentNode: (node) => node.parent,
  getFirstChild: (node) => node.firstChild,
  getNextSibling: (node) => node.next,
});
