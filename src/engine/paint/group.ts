import { contains, intersect, isEmpty, roundOut, union, type Rect } from "../geometry/rect.js";
import { Brush, type Surface } from "./brush.js";

/** The offscreen canvas on which each canvas's groups are painted first. */
const spares = new WeakMap<CanvasRenderingContext2D, CanvasRenderingContext2D>();

function spareFor(surface: Surface, width: number, height: number): CanvasRenderingContext2D {
  let spare = spares.get(surface.context);
  const [wide, high] = [spare?.canvas.width ?? 0, spare?.canvas.height ?? 0];
  if (!spare || wide < width || high < height)
    spares.set(
      surface.context,
      (spare = surface.createContext(Math.max(width, wide), Math.max(height, high))),
    );
  return spare;
}

/** `rect` scaled about the middle of `about`. */
export function scaleAbout(rect: Rect, about: Rect, scale: number): Rect {
  const [x, y] = [about.x + about.width / 2, about.y + about.height / 2];
  return {
    x: x + (rect.x - x) * scale,
    y: y + (rect.y - y) * scale,
    width: rect.width * scale,
    height: rect.height * scale,
  };
}

/**
 * Has `draw` paint `extent` as one picture, which is then laid on what the brush allows, see-through or scaled about the
 * middle of `box`.
 */
export function paintGroup(
  brush: Brush,
  box: Rect,
  extent: Rect,
  { opacity, scale }: { opacity: number; scale: number },
  draw: (brush: Brush) => void,
): void {
  const { surface, context, allowed } = brush;
  if (opacity === 0 || scale < 0.01) return;
  // A scaled picture is sampled alike only if it is painted whole.
  if (scale !== 1 && !brush.admitPath(scaleAbout(extent, box, scale), 1)) return;
  const source = intersect(
    extent,
    scale === 1 ? intersect(allowed, brush.damage) : roundOut(scaleAbout(allowed, box, 1 / scale), 1),
  );
  if (isEmpty(source)) return;

  // At a higher resolution, text that is enlarged stays sharp.
  const pixelRatio = surface.pixelRatio * Math.ceil(scale);
  const [width, height] = [source.width * pixelRatio, source.height * pixelRatio];
  const spare = spareFor(surface, width + 2, height + 2);
  spare.setTransform(1, 0, 0, 1, 0, 0);
  spare.clearRect(0, 0, spare.canvas.width, spare.canvas.height);
  spare.setTransform(pixelRatio, 0, 0, pixelRatio, -source.x * pixelRatio, -source.y * pixelRatio);
  const inner = new Brush({ ...surface, context: spare, pixelRatio }, source);
  draw(inner);
  const needed = intersect(inner.needed, allowed);
  if (scale === 1 && !contains(brush.needed, needed)) brush.needed = union(brush.needed, needed);

  brush.clipped(() => {
    const target = scaleAbout(source, box, scale);
    context.globalAlpha = opacity;
    context.drawImage(spare.canvas, 0, 0, width, height, target.x, target.y, target.width, target.height);
  });
}
