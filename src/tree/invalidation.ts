import { isEmpty, type Rect } from "../geometry/rect.js";
import { visibleRect } from "./regions.js";
import type { Responder } from "./responder.js";

/** Repaints a responder, or a part of it in its own coordinates. */
export function invalidatePaint(responder: Responder, local?: Rect): void {
  if (!responder.visible) return;
  const { tree } = responder;
  // As while a window or a dialog is being built.
  if (tree.damage.isFull) return tree.onChange();
  const rect = responder.props.backdrop && !local ? tree.root.bounds : visibleRect(responder, local);
  if (isEmpty(rect)) return;
  tree.damage.add(rect);
  tree.onChange();
}

/** What is inside the responder changed. Layout finds out whether that changes its size. */
export function invalidateContent(responder: Responder): void {
  // A responder forgets its sizes when it appears, so until then it needs no record.
  if (!responder.visible) return;
  responder.tree.unmeasured.add(responder);
  responder.tree.onChange();
}

/** What the responder asks of its parent changed. */
export function invalidateLayout(responder: Responder): void {
  invalidateContent(responder);
  if (responder.parent) invalidateContent(responder.parent);
}

export function invalidateSemantics(responder: Responder): void {
  if (!responder.attached) return;
  responder.tree.redescribed.add(responder);
  responder.tree.onChange();
}

export function invalidateFocus(responder: Responder): void {
  if (!responder.attached) return;
  responder.tree.focusIsStale = true;
  responder.tree.onChange();
}
