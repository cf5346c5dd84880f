import { clamp, type Rect } from "../geometry/rect.js";
import { invalidatePaint } from "../tree/invalidation.js";
import { rectWithin, scrollRangeX, scrollRangeY } from "../tree/regions.js";
import { layerOf, type Responder } from "../tree/responder.js";
import { Change } from "../tree/tree.js";
import { paddingOf } from "../tree/box.js";

/** Scrolls as near to the offsets as the content allows. Returns whether anything moved. */
export function scrollTo(scroller: Responder, toX: number, toY: number): boolean {
  if (scroller.windowing) return scroller.windowing.scrollBy(toX - scroller.scrollX, toY - scroller.scrollY);
  const layer = layerOf(scroller)?.layer;
  if (layer) (layer.scrolled ??= new Set()).add(scroller);
  const { scrollX, scrollY } = scroller;
  if (!setOffsets(scroller, toX, toY)) return false;
  scroller.tree.onScroll?.(scroller, scroller.scrollX - scrollX, scroller.scrollY - scrollY);
  return true;
}

/** The same, for layout to call once it has placed the children. */
export function setOffsets(scroller: Responder, toX: number, toY: number): boolean {
  const x = clamp(Math.round(toX), 0, scrollRangeX(scroller));
  const y = clamp(Math.round(toY), 0, scrollRangeY(scroller));
  if (x === scroller.scrollX && y === scroller.scrollY) return false;
  scroller.scrollX = x;
  scroller.scrollY = y;
  invalidatePaint(scroller);
  scroller.tree.note(scroller, Change.scroll);
  return true;
}

/** How far to scroll so that a span shows. One that is too long shows its nearer end. */
function distanceToShow(
  start: number,
  length: number,
  viewStart: number,
  viewEnd: number,
  byPage: boolean,
): number {
  const toStart = start - viewStart;
  const toEnd = start + length - viewEnd;
  if (toStart < 0 && toEnd < 0) return byPage ? toEnd : Math.max(toStart, toEnd);
  if (toStart > 0 && toEnd > 0) return byPage ? toStart : Math.min(toStart, toEnd);
  return 0;
}

/** The least change of the scroller's offsets that shows `rect`, which is seen from the scroller's corner. */
export function offsetsToShow(scroller: Responder, rect: Rect): [dx: number, dy: number] {
  const { width, height } = scroller.bounds;
  const padding = paddingOf(scroller);
  const byPage = scroller.props.scroll === "page";
  const start = scroller.props.rightToLeft ? width - rect.x - rect.width : rect.x;
  return [
    distanceToShow(start, rect.width, padding.start, width - padding.end, byPage),
    distanceToShow(rect.y, rect.height, padding.top, height - padding.bottom, byPage),
  ];
}

/** The scrollers around a responder, from the innermost out. */
export function scrollersAround(responder: Responder): Responder[] {
  const scrollers: Responder[] = [];
  for (let node = responder.parent; node; node = node.parent) if (node.props.scroll) scrollers.push(node);
  return scrollers;
}

export function isInView(responder: Responder): boolean {
  return scrollersAround(responder).every((scroller) => {
    const { x, y, width, height } = rectWithin(responder, scroller);
    const view = scroller.bounds;
    const shows = (start: number, length: number, size: number) =>
      length > size ? start < size && start + length > 0 : start >= 0 && start + length <= size;
    return shows(x, width, view.width) && shows(y, height, view.height);
  });
}
