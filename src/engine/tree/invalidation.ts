import { isEmpty, type Rect } from "../geometry/rect.js";
import { inkRect } from "./regions.js";
import { isSpan, lineHolderOf, type Responder } from "./responder.js";
import { Change } from "./tree.js";

/** Repaints a responder, or a part of it in its own coordinates. */
export function invalidatePaint(responder: Responder, local?: Rect): void {
  if (!responder.visible) return;
  const { tree } = responder;
  // As while a window or a dialog is being built.
  if (tree.damage.isFull) return tree.onChange();
  const holder = lineHolderOf(responder);
  const rect =
    responder.props.backdrop && !local
      ? tree.root.bounds
      : inkRect(holder, holder === responder ? local : undefined);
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

/** The responder that shows this one's text: itself, unless it is a span. */
export function textHolderOf(responder: Responder): Responder {
  let node = responder;
  while (node.outer && isSpan(node)) node = node.outer;
  return node;
}

/** A responder's items or spans changed. Text that is not attached is brought up to date when it is. */
export function invalidateText(responder: Responder): void {
  const holder = textHolderOf(responder);
  if (!holder.attached && holder.hasText) return;
  holder.tree.staleText.add(holder);
  holder.tree.onChange();
}

/** What a responder's text, and all text inside it, inherits has changed. */
export function invalidateFont(responder: Responder): void {
  if (responder.hasText) invalidateText(responder);
  responder.tree.note(responder, Change.text);
  for (let child = responder.firstChild; child; child = child.next) invalidateFont(child);
}
