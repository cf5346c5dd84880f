import { contains, type Rect } from "../geometry/rect.js";
import { layerOf } from "../tree/responder.js";
import type { Tree } from "../tree/tree.js";
import { Brush, type Surface } from "./brush.js";
import { findCover } from "./occlusion.js";
import { Pass, type PaintHooks } from "./pass.js";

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
  tree.paints++;
  return painted;
}

function paintRect({ root }: Tree, brush: Brush, hooks: PaintHooks): Rect {
  const { damage } = brush;
  const screen = { clip: root.bounds, ink: root.bounds, corners: [] };
  const cover = findCover(root, damage);
  if (!cover) brush.context.clearRect(damage.x, damage.y, damage.width, damage.height);
  const pass = new Pass(brush, hooks, cover);
  pass.visit(root, root.bounds, screen);
  for (let layer = (cover && layerOf(cover)) ?? root.firstChild; layer; layer = layer.next)
    if (layer.visible) pass.visit(layer, layer.bounds, screen);
  return brush.needed;
}
