import { invalidateContent, invalidateFocus, invalidatePaint } from "./invalidation.js";
import type { Responder } from "./responder.js";
import { link, unlink } from "./siblings.js";
import { refreshStates } from "./states.js";

/** Inserts or moves `child` before `anchor`. A layer becomes a child of the root, with `parent` as its owner. */
export function insertChild(parent: Responder, child: Responder, anchor?: Responder): void {
  if (child.layer) {
    if (child.layer.owner === parent) return;
    removeChild(child);
    child.layer.owner = parent;
    (parent.ownedLayers ??= new Set()).add(child);
    refreshStates(child);
    return;
  }
  if (child === anchor || (child.parent === parent && child.next === anchor)) return;
  if (child.parent === parent) unlink(child);
  else removeChild(child);
  link(parent, child, anchor);
  refreshStates(child);
  // Layout repaints only what moves, and this may land on the very spot that it last had.
  invalidatePaint(child);
  invalidateContent(parent);
  invalidateFocus(parent);
  if (child.attached) child.tree.moved.add(child);
}

/** Only detaches: the renderer may put the responder back. */
export function removeChild(child: Responder): void {
  if (child.layer) {
    child.layer.owner?.ownedLayers?.delete(child);
    child.layer.owner = undefined;
  } else if (child.parent) {
    invalidatePaint(child);
    invalidateContent(child.parent);
    unlink(child);
  }
  refreshStates(child);
}
