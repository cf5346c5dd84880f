import { NO_OVERHANG, withOverhang } from "../geometry/overhang.js";
import { contains, intersect, type Rect } from "../geometry/rect.js";
import { scrollbarThumb } from "../scroll/thumb.js";
import { isLink, isSpan, layerOf, type Responder } from "../tree/responder.js";
import { resolveColor, styleOf } from "../tree/style.js";
import { textBlockOf } from "../tree/text-lines.js";
import type { Tree } from "../tree/tree.js";
import { paintBevel, paintBox } from "./box.js";
import { Brush, type Surface } from "./brush.js";
import { eachChildIn, findCover } from "./occlusion.js";
import { paintText } from "./text.js";

export interface PaintHooks {
  /** Runs a responder's render handlers, with the context clipped. */
  render(responder: Responder, brush: Brush, rect: Rect): void;
  onPaint?: (responder: Responder) => void;
}

/** Repaints the tree's damage, and returns the rectangles that it painted. */
export function paint(tree: Tree, surface: Surface, hooks: PaintHooks): Rect[] {
  const { context, pixelRatio } = surface;
  context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  // The default is "start", which would follow the direction of the page.
  context.textAlign = "left";
  const painted: Rect[] = [];
  for (let damage of tree.damage.take()) {
    if (painted.some((rect) => contains(rect, damage))) continue;
    for (let needed; (needed = paintRect(tree, new Brush(surface, damage), hooks)) !== damage;)
      damage = needed;
    painted.push(damage);
  }
  return painted;
}

function paintRect(tree: Tree, brush: Brush, hooks: PaintHooks): Rect {
  const { damage } = brush;
  const screen = tree.root.bounds;
  let cover = findCover(tree.root, damage);
  if (!cover) brush.context.clearRect(damage.x, damage.y, damage.width, damage.height);

  function visit(responder: Responder, rect: Rect, parentClip: Rect, parentInk: Rect): void {
    const { backdrop, scroll, scrollbar = "outline", theme } = responder.props;
    if (backdrop && !cover) {
      brush.allowed = screen;
      brush.fill(0, 0, screen.width, screen.height, resolveColor(theme, backdrop));
    }
    const clip = intersect(rect, parentClip);
    const { overhang } = responder;
    const ink = overhang === NO_OVERHANG ? clip : intersect(withOverhang(rect, overhang), parentInk);
    const area = intersect(ink, damage);
    if (area.width === 0) return;
    if (responder === cover) cover = undefined;
    // A link is painted with the text around it.
    if (!cover && !isSpan(responder)) {
      brush.allowed = clip;
      paintOwn(responder, rect, ink, brush, hooks);
    }
    eachChildIn(responder, rect, area, (child, childRect) => visit(child, childRect, clip, ink));
    if (scroll && scrollbar && !cover) {
      const { x, y, width, height } = scrollbarThumb(responder);
      brush.allowed = clip;
      brush.fill(rect.x + x, rect.y + y, width, height, resolveColor(theme, scrollbar));
    }
  }

  const hindmost = (cover && layerOf(cover)) ?? tree.root.firstChild;
  visit(tree.root, screen, screen, screen);
  for (let layer = hindmost; layer; layer = layer.next)
    if (layer.visible) visit(layer, layer.bounds, screen, screen);
  return brush.needed;
}

function paintOwn(responder: Responder, rect: Rect, ink: Rect, brush: Brush, hooks: PaintHooks): void {
  const { theme } = responder.props;
  const { background, radius, bevel, borderColor, borderWidth } = styleOf(responder);
  hooks.onPaint?.(responder);
  if (background && !isLink(responder)) paintBox(brush, rect, resolveColor(theme, background), radius);
  if (bevel && theme?.bevel) {
    const { light, shadow } = theme.bevel;
    paintBevel(brush, rect, bevel === "raised" ? [light, shadow] : [shadow, light]);
  }
  if (borderColor && borderWidth)
    paintBox(brush, rect, resolveColor(theme, borderColor), radius, borderWidth);
  const hasText = textBlockOf(responder) !== undefined;
  if (!hasText && responder.content?.overhang) brush.allowed = ink;
  if (responder.rendersItself) brush.clipped(() => hooks.render(responder, brush, rect));
  brush.allowed = ink;
  if (hasText) paintText(brush, responder, rect);
}
