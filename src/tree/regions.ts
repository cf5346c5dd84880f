import { EMPTY_RECT, intersect, translate, type Rect } from "../geometry/rect.js";
import type { Responder } from "./responder.js";

/** How far scrolling has moved a responder's children to the right. */
export const shiftX = (parent: Responder): number =>
  parent.props.rightToLeft ? parent.scrollX : -parent.scrollX;

export const localRect = (responder: Responder): Rect => ({ ...responder.bounds, x: 0, y: 0 });

/** A responder's rectangle as seen from an ancestor's corner, or else from the screen's. */
export function rectWithin(responder: Responder, ancestor?: Responder): Rect {
  let rect = localRect(responder);
  for (let node = responder; node !== ancestor && node.parent; node = node.parent) {
    rect = translate(rect, node.bounds.x + shiftX(node.parent), node.bounds.y - node.parent.scrollY);
  }
  return rect;
}

/** What shows of `local` on the screen, since every responder clips its children. */
export function visibleRect(responder: Responder, local: Rect = localRect(responder)): Rect {
  if (!responder.visible) return EMPTY_RECT;
  let rect = intersect(local, localRect(responder));
  for (let node = responder; node.parent && rect !== EMPTY_RECT; node = node.parent) {
    const moved = translate(rect, node.bounds.x + shiftX(node.parent), node.bounds.y - node.parent.scrollY);
    rect = intersect(moved, localRect(node.parent));
  }
  return rect;
}

export const scrollRangeX = (scroller: Responder): number =>
  Math.max(0, scroller.extentWidth - scroller.bounds.width);

export const scrollRangeY = (scroller: Responder): number =>
  Math.max(0, scroller.extentHeight - scroller.bounds.height);

export const overflows = (responder: Responder): boolean =>
  scrollRangeX(responder) + scrollRangeY(responder) > 0;

const THUMB_WIDTH = 3;
const THUMB_MARGIN = 1;
const SHORTEST_THUMB = 12;

/** Where a scroller shows how far it has scrolled, in its own coordinates. */
export function scrollbarThumb(scroller: Responder): Rect {
  const range = scrollRangeY(scroller);
  if (range === 0 || !scroller.props.scrollbarColor) return EMPTY_RECT;
  const { width, height } = scroller.bounds;
  const track = height - 2 * THUMB_MARGIN;
  const length = Math.min(
    track,
    Math.max(SHORTEST_THUMB, Math.round((track * height) / scroller.extentHeight)),
  );
  return {
    x: scroller.props.rightToLeft ? THUMB_MARGIN : width - THUMB_WIDTH - THUMB_MARGIN,
    y: THUMB_MARGIN + Math.round(((track - length) * scroller.scrollY) / range),
    width: THUMB_WIDTH,
    height: length,
  };
}

/** In a stacked parent, the index of the first placed child that reaches below `y`, before scrolling. */
export function firstChildBelow(parent: Responder, y: number): number {
  let low = 0;
  let high = parent.placed.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const { bounds } = parent.placed[middle] ?? parent;
    if (bounds.y + bounds.height > y) high = middle;
    else low = middle + 1;
  }
  return low;
}
