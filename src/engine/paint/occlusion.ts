import { MOST_OVERHANG } from "../geometry/overhang.js";
import { contains, translate, type Rect } from "../geometry/rect.js";
import { firstChildBelow, shiftX } from "../tree/regions.js";
import { isLink, type Responder } from "../tree/responder.js";
import { resolveColor, styleOf } from "../tree/style.js";

/** The notations that cannot hold transparency. A colour name counts as see-through, which is only slower. */
const OPAQUE_COLOR = /^(#([\da-f]{3}){1,2}|(rgb|hsl)\(([^,/]+,[^,/]+,)?[^,/]+\))$/i;

/** Visits the children that may show in `area`, from back to front, each with its rectangle on the screen. */
export function eachChildIn(
  parent: Responder,
  rect: Rect,
  area: Rect,
  visit: (child: Responder, rect: Rect) => void,
): void {
  const { placed, stacked } = parent;
  if (placed.length === 0) return;
  const originX = rect.x + shiftX(parent);
  const originY = rect.y - parent.scrollY;
  const top = area.y - originY;
  for (
    let index = stacked ? firstChildBelow(parent, top - MOST_OVERHANG) : 0, child;
    (child = placed[index]);
    index++
  ) {
    const { bounds, overhang } = child;
    const below = bounds.y - top - area.height;
    if (stacked && below >= MOST_OVERHANG) break;
    const mayShow = below < overhang[1] && bounds.y + bounds.height + overhang[3] > top;
    if (mayShow && child.visible) visit(child, translate(bounds, originX, originY));
  }
}

function covers(responder: Responder, rect: Rect, damage: Rect): boolean {
  if (isLink(responder)) return false;
  if (responder.props.opaque) return true;
  const { background, radius = 0 } = styleOf(responder);
  if (!background || !OPAQUE_COLOR.test(resolveColor(responder.props.theme, background))) return false;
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

function coverIn(responder: Responder, rect: Rect, damage: Rect): Responder | undefined {
  if (!contains(rect, damage)) return undefined;
  let cover: Responder | undefined;
  eachChildIn(responder, rect, damage, (child, childRect) => {
    cover = coverIn(child, childRect, damage) ?? cover;
  });
  return cover ?? (covers(responder, rect, damage) ? responder : undefined);
}
