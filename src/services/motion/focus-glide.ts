import { intersect, overlaps, translate, type Rect } from "../../engine/geometry/rect.js";
import { paintBox } from "../../engine/paint/box.js";
import { toRounded } from "../../engine/paint/corners.js";
import { toCanvasFill } from "../../engine/paint/fill.js";
import { eachChildIn } from "../../engine/paint/occlusion.js";
import { shiftX } from "../../engine/tree/regions.js";
import { isLink, type Responder } from "../../engine/tree/responder.js";
import { styleOf } from "../../engine/tree/style.js";
import type { Timing } from "./animate.js";
import { decorate } from "./decorators.js";

const SIDES = ["x", "y", "width", "height"] as const;

/** `base`, with a share of the difference between two other rectangles added. */
function shifted(base: Rect, plus: Rect, minus: Rect, share = 1): Rect {
  const [x = 0, y = 0, width = 0, height = 0] = SIDES.map((side) =>
    Math.round(base[side] + (plus[side] - minus[side]) * share),
  );
  return { x, y, width, height };
}

/** Where the highlight is in each parent, and the bounds that its target had then. */
const gliding = new WeakMap<Responder, { now: Rect; target: Rect }>();

const hasHighlight = (control: Responder) =>
  Boolean(control.props.focusable && control.props.focusedStyle?.background) &&
  !control.isTransformed &&
  !isLink(control);

/** Runs `paint` as if a control had focus, or had not. */
function pretend(control: Responder, focused: boolean, paint: () => void): void {
  const { tree, focused: before } = control;
  const { focusTarget } = tree;
  control.focused = focused;
  tree.focusTarget = focused ? control : undefined;
  try {
    paint();
  } finally {
    control.focused = before;
    tree.focusTarget = focusTarget;
  }
}

/** Moves the highlight from one control to its neighbour. Text changes its colour just where the highlight is, so it is always readable. */
export function glideFocus(from: Responder, to: Responder, timing: Timing): void {
  const { parent, bounds: target } = to;
  if (!parent) return;
  const last = gliding.get(parent);
  const isNear =
    Math.abs(from.bounds.x - target.x) <= 2 * target.width &&
    Math.abs(from.bounds.y - target.y) <= 2 * target.height;
  const glides = from.parent === parent && from.visible && isNear && hasHighlight(from) && hasHighlight(to);
  if (!glides && !last) return;
  const start = last ? shifted(from.bounds, last.now, last.target) : from.bounds;

  decorate(parent, glides ? timing : { duration: 0 }, {
    kind: "focus",
    region: parent,
    onDispose: () => gliding.delete(parent),
    wrap: (next, progress) => (pass, rect, room, shown) => {
      if (!to.focused || to.parent !== parent) return next(pass, rect, room, shown);
      const { background = "", radius } = styleOf(to);
      pretend(to, false, () => next(pass, rect, room, shown));

      const now = shifted(to.bounds, start, target, 1 - progress);
      gliding.set(parent, { now, target: to.bounds });
      const box = translate(now, rect.x + shiftX(parent), rect.y - parent.scrollY);
      const shape = toRounded(box, radius, to.props.rightToLeft);
      const clip = (pass.brush.allowed = intersect(intersect(box, rect), room.clip));
      paintBox(pass.brush, shape, toCanvasFill(pass.brush.context, to.props.theme, background, box));
      const inside = { clip, ink: clip, corners: room.corners.concat(shape) };
      eachChildIn(parent, rect, clip, (child, childRect) => {
        if (overlaps(childRect, clip))
          pretend(child, hasHighlight(child), () => pass.visit(child, childRect, inside));
      });
    },
  });
  if (glides) gliding.set(parent, { now: start, target });
}
