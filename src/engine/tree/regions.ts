import { bisect } from "../algorithms/bisect.js";
import { NO_OVERHANG, withOverhang } from "../geometry/overhang.js";
import { EMPTY_RECT, type Rect } from "../geometry/rect.js";
import type { Look } from "./props.js";
import type { Responder } from "./responder.js";

/** How far scrolling has moved a responder's children to the right. */
export const shiftX = (parent: Responder): number =>
  parent.props.rightToLeft ? parent.scrollX : -parent.scrollX;

/** How far to the right a responder's picture is moved, at rest or in some state. */
export const offsetXOf = ({ props }: Responder, { offsetX = 0 } = props as Look): number =>
  props.rightToLeft ? -offsetX : offsetX;

export const localRect = ({ bounds }: Responder): Rect => ({
  x: 0,
  y: 0,
  width: bounds.width,
  height: bounds.height,
});

/** A responder's rectangle as seen from an ancestor's corner, or else from the screen's. */
export function rectWithin(responder: Responder, ancestor?: Responder): Rect {
  let x = 0;
  let y = 0;
  for (let node = responder; node !== ancestor && node.parent; node = node.parent) {
    x += node.bounds.x + shiftX(node.parent);
    y += node.bounds.y - node.parent.scrollY;
  }
  return { x, y, width: responder.bounds.width, height: responder.bounds.height };
}

/** What shows of `local` on the screen, since every responder clips its children. */
export const visibleRect = (responder: Responder, local = localRect(responder)): Rect =>
  clipped(responder, local, false);

/** The same for ink, which may overhang. */
export const inkRect = (
  responder: Responder,
  local = withOverhang(localRect(responder), responder.overhang),
): Rect => clipped(responder, local, true);

function clipped(responder: Responder, local: Rect, isInk: boolean): Rect {
  if (!responder.visible) return EMPTY_RECT;
  let left = local.x;
  let top = local.y;
  let right = left + local.width;
  let bottom = top + local.height;
  for (let node = responder; ; node = node.parent) {
    const { bounds } = node;
    const beyond = isInk ? node.overhang : NO_OVERHANG;
    if (isInk && node.isTransformed) [left, top, right, bottom] = [-Infinity, -Infinity, Infinity, Infinity];
    left = Math.max(left, 0 - beyond[0]);
    top = Math.max(top, 0 - beyond[1]);
    right = Math.min(right, bounds.width + beyond[2]);
    bottom = Math.min(bottom, bounds.height + beyond[3]);
    if (right <= left || bottom <= top) return EMPTY_RECT;
    if (!node.parent) return { x: left, y: top, width: right - left, height: bottom - top };
    const dx = bounds.x + shiftX(node.parent) + (isInk ? offsetXOf(node) : 0);
    const dy = bounds.y - node.parent.scrollY + (isInk ? (node.props.offsetY ?? 0) : 0);
    left += dx;
    right += dx;
    top += dy;
    bottom += dy;
  }
}

export const scrollRangeX = (scroller: Responder): number =>
  Math.max(0, scroller.extentWidth - scroller.bounds.width);

export const scrollRangeY = (scroller: Responder): number =>
  Math.max(0, scroller.extentHeight - scroller.bounds.height);

export const overflows = (responder: Responder): boolean =>
  scrollRangeX(responder) + scrollRangeY(responder) > 0;

/** In a stacked parent, the index of the first placed child that reaches below `y`, before scrolling. */
export function firstChildBelow(parent: Responder, y: number): number {
  return bisect(0, parent.placed.length, (index) => {
    const { bounds } = parent.placed[index] ?? parent;
    return bounds.y + bounds.height > y;
  });
}
