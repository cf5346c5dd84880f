import { withOverhang } from "../geometry/overhang.js";
import { isEmpty, sameRect, translate, union, type Rect } from "../geometry/rect.js";
import { setOffsets } from "../scroll/scrolling.js";
import { scrollbarThumb } from "../scroll/thumb.js";
import { invalidatePaint } from "../tree/invalidation.js";
import { offsetXOf, shiftX } from "../tree/regions.js";
import { isInLine, type Arrangement, type Responder } from "../tree/responder.js";
import { styleOf } from "../tree/style.js";
import { Change } from "../tree/tree.js";
import { isAbsolute, isRow } from "../tree/box.js";
import { placeInline } from "./inline.js";
import { NO_EXTENT, placeChildren, placeLayer } from "./place.js";

/** When more than this changes, as when rows shift, one rectangle around it all is cheaper than merging each. */
const MOST_RECTS = 8;

/** Gives a responder's children their bounds and damages what moved. Returns those whose own children may have to move. */
export function arrange(parent: Responder): Responder[] {
  // Most responders are labels, with nothing to place.
  if (
    !parent.firstChild &&
    !parent.props.scroll &&
    parent.placed.length + parent.extentWidth + parent.extentHeight === 0
  )
    return [];
  const holdsInline = parent.firstChild !== undefined && isInLine(parent.firstChild);
  // A box of another size moves the words around it.
  if (holdsInline) invalidatePaint(parent);
  const arrangement = holdsInline
    ? { placements: placeInline(parent), extent: NO_EXTENT }
    : (parent.windowing?.arrange() ?? placeChildren(parent));
  const resized = move(parent, arrangement.placements);
  parent.placed = arrangement.placements.map(([child]) => child);
  parent.stacked = !holdsInline && !isRow(parent) && !parent.windowing && !parent.placed.some(isAbsolute);
  updateExtent(parent, arrangement);
  return holdsInline ? parent.placed.slice() : resized;
}

/** A layer's place depends on no other layer, so only one that has changed is placed again. */
export const arrangeLayer = (layer: Responder): void =>
  void move(layer.tree.root, [[layer, placeLayer(layer, layer.tree.root.bounds)]]);

function move(parent: Responder, placements: Arrangement["placements"]): Responder[] {
  const resized: Responder[] = [];
  const changed: Rect[] = [];
  for (const [child, logical] of placements) {
    const mirrored = (child.layer ? child : parent).props.rightToLeft;
    const bounds = mirrored
      ? translate(logical, parent.bounds.width - 2 * logical.x - logical.width, 0)
      : logical;
    if (sameRect(bounds, child.bounds)) continue;
    if (bounds.width !== child.bounds.width || bounds.height !== child.bounds.height) resized.push(child);
    for (const rect of changedPixels(child, child.bounds, bounds))
      if (!isEmpty(rect))
        changed.push(
          translate(withOverhang(rect, child.overhang), offsetXOf(child), child.props.offsetY ?? 0),
        );
    child.bounds = bounds;
    parent.tree.note(child, Change.bounds | (child.props.scroll ? Change.scroll : 0));
  }
  for (const rect of changed.length > MOST_RECTS ? [changed.reduce(union)] : changed) {
    invalidatePaint(parent, translate(rect, shiftX(parent), -parent.scrollY));
  }
  return resized;
}

function changedPixels(responder: Responder, before: Rect, after: Rect): Rect[] {
  const { background, borderWidth, bevel, radius, shadow } = styleOf(responder);
  const showsItsSize =
    background ||
    borderWidth ||
    bevel ||
    radius ||
    shadow ||
    responder.isTransformed ||
    responder.content ||
    responder.rendersItself;
  const hasThumb = !isEmpty(scrollbarThumb(responder));
  if (
    showsItsSize ||
    hasThumb ||
    before.x !== after.x ||
    before.y !== after.y ||
    before.width !== after.width
  ) {
    return [before, after];
  }
  // An invisible container has only changed its height. Its children report their own damage.
  const top = Math.min(before.height, after.height);
  return [
    { x: after.x, y: after.y + top, width: after.width, height: Math.abs(after.height - before.height) },
  ];
}

function updateExtent(parent: Responder, { extent: [width, height], offsets }: Arrangement): void {
  if (width !== parent.extentWidth || height !== parent.extentHeight) {
    invalidatePaint(parent, scrollbarThumb(parent));
    parent.extentWidth = width;
    parent.extentHeight = height;
    parent.tree.note(parent, Change.scroll);
  }
  setOffsets(parent, offsets?.[0] ?? parent.scrollX, offsets?.[1] ?? parent.scrollY);
  if (parent.tree.changes.has(parent)) invalidatePaint(parent, scrollbarThumb(parent));
}
