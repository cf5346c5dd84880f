import type { Responder } from "./responder.js";

/** Links a child without a parent in before `anchor`, or last. */
export function link(parent: Responder, child: Responder, anchor: Responder | undefined): void {
  const previous = anchor ? anchor.previous : parent.lastChild;
  child.parent = parent;
  child.previous = previous;
  child.next = anchor;
  if (previous) previous.next = child;
  else parent.firstChild = child;
  if (anchor) anchor.previous = child;
  else parent.lastChild = child;
  if (child === parent.focusedChild) parent.formerChildren = undefined;
}

export function unlink(child: Responder): void {
  const { parent, previous, next } = child;
  if (!parent) return;
  if (child === parent.focusedChild) parent.formerChildren = parent.placed;
  if (previous) previous.next = next;
  else parent.firstChild = next;
  if (next) next.previous = previous;
  else parent.lastChild = previous;
  child.parent = child.previous = child.next = undefined;
}
