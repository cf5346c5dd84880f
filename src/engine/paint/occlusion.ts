import { contains, translate, type Rect } from "../geometry/rect.js";
import type { Look } from "../tree/props.js";
import { firstChildBelow, offsetXOf, shiftX } from "../tree/regions.js";
import { isLink, type Responder } from "../tree/responder.js";
import { colorsOf, styleOf } from "../tree/style.js";
import { toRounded } from "./corners.js";

/** The notations that cannot hold transparency. A colour name counts as see-through, which is only slower. */
const OPAQUE_COLOR = /^(#([\da-f]{3}){1,2}|(rgb|hsl)\(([^,/]+,[^,/]+,)?[^,/]+\))$/i;

/** Visits the children that may show in `area`, from back to front, each with its rectangle on the screen. */
export function eachChildIn(
  parent: Responder,
  rect: Rect,
  area: Rect,
  visit: (child: Responder, rect: Rect) => void,
): void {
  const { placed, stacked, childReach } = parent;
  if (placed.length === 0) return;
  const originX = rect.x + shiftX(parent);
  const originY = rect.y - parent.scrollY;
  const top = area.y - originY;
  for (
    let index = stacked ? firstChildBelow(parent, top - childReach) : 0, child;
    (child = placed[index]);
    index++
  ) {
    const { bounds, overhang } = child;
    if (stacked && bounds.y - childReach >= top + area.height) break;
    const y = bounds.y + (child.props.offsetY ?? 0);
    const mayShow =
      (y - overhang[1] < top + area.height && y + bounds.height + overhang[3] > top) || child.decorate;
    if (mayShow && child.visible) visit(child, translate(bounds, originX, originY));
  }
}

/** Whether a responder's own paint leaves nothing of what is behind it in `damage`. */
export function covers(responder: Responder, rect: Rect, damage: Rect): boolean {
  const { opaque, theme } = responder.props;
  const { background, radius } = styleOf(responder);
  const isOpaque =
    opaque ?? (background && colorsOf(theme, background).every((color) => OPAQUE_COLOR.test(color)));
  return Boolean(isOpaque) && !isLink(responder) && isInside(rect, radius, damage);
}

/** It keeps clear of the squares around the corners. */
function isInside(rect: Rect, corners: Look["radius"], damage: Rect): boolean {
  if (!corners) return contains(rect, damage);
  const radius = Math.max(...toRounded(rect, corners).radii);
  const { x, y, width, height } = rect;
  return (
    contains({ x: x + radius, y, width: width - 2 * radius, height }, damage) ||
    contains({ x, y: y + radius, width, height: height - 2 * radius }, damage)
  );
}

/** The frontmost responder that hides all that is behind it in `damage`. Painting starts there. */
export function findCover(root: Responder, damage: Rect): Responder | undefined {
  let cover: Responder | undefined;
  for (let layer = root.lastChild; layer && !cover; layer = layer.previous)
    if (layer.visible) cover = coverIn(layer, layer.bounds, damage);
  return cover ?? (covers(root, root.bounds, damage) ? root : undefined);
}

function coverIn(responder: Responder, laidOut: Rect, damage: Rect): Responder | undefined {
  const { props, isTransformed, decorate } = responder;
  const rect =
    (props.offsetX ?? props.offsetY) === undefined
      ? laidOut
      : translate(laidOut, offsetXOf(responder), props.offsetY ?? 0);
  if (isTransformed || decorate || !contains(rect, damage)) return undefined;
  const { opacity = 1, radius } = styleOf(responder);
  if (opacity < 1 || !isInside(rect, radius, damage)) return undefined;
  let cover: Responder | undefined;
  eachChildIn(responder, rect, damage, (child, childRect) => {
    cover = coverIn(child, childRect, damage) ?? cover;
  });
  return cover ?? (covers(responder, rect, damage) ? responder : undefined);
}
