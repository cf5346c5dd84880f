import { invalidateFocus } from "../tree/invalidation.js";
import type { Responder } from "../tree/responder.js";
import { successorOf } from "./recovery.js";
import { canEnter, canHoldFocus } from "./targets.js";

/**
 * Where focus goes on entering a responder: down through each container's remembered child, or where that
 * has gone, its successor, else the siblings after that, else those before.
 */
export function rememberedTarget(responder: Responder, backward = false): Responder | undefined {
  if (!canEnter(responder)) return undefined;
  const { focusedChild } = responder;
  let before = backward ? responder.lastChild : undefined;
  if (focusedChild) {
    const successor = focusedChild.parent === responder ? focusedChild : successorOf(responder, focusedChild);
    before = successor ? successor.previous : responder.lastChild;
  }

  for (let child = before ? before.next : responder.firstChild; child; child = child.next) {
    const target = rememberedTarget(child);
    if (target) return target;
  }
  for (let child = before; child; child = child.previous) {
    const target = rememberedTarget(child, backward);
    if (target) return target;
  }
  // Holding on to a child that has left would keep its whole subtree alive.
  if (focusedChild?.parent !== responder) responder.focusedChild = responder.formerChildren = undefined;
  return canHoldFocus(responder) ? responder : undefined;
}

/** Makes every container up to the layer remember the way to `target`. */
export function remember(target: Responder): void {
  for (let node = target; node.parent && !node.layer; node = node.parent) {
    node.parent.focusedChild = node;
    node.parent.formerChildren = undefined;
  }
}

/** Makes one container remember a child. Focus goes there if it is in the container, and is not taken if it is not. */
export function rememberChild(container: Responder, child: Responder): void {
  if (container.focusedChild === child) return;
  container.focusedChild = child;
  container.formerChildren = undefined;
  invalidateFocus(container);
}
