import { intersect, translate, type Rect } from "../../engine/geometry/rect.js";
import { RowWindow } from "../../engine/layout/row-window.js";
import type { Surface } from "../../engine/paint/brush.js";
import type { Pass, PaintArea } from "../../engine/paint/pass.js";
import { isRow, paddingOf } from "../../engine/tree/box.js";
import type { Responder } from "../../engine/tree/responder.js";
import type { Timing } from "./animate.js";
import { decorate } from "./decorators.js";
import { drawPicture, IN_PLACE, takePicture } from "./overlays.js";

/** The room at a scroller's side for its thumb. */
const THUMB = 5;

/** How far each scroller's picture is behind its offsets. */
const lags = new WeakMap<Responder, { x: number; y: number }>();

/** The rows that have scrolled out exist no longer, so they are drawn from a picture of the screen. */
function paintLostRows(
  pass: Pass,
  scroller: Responder,
  rect: Rect,
  room: PaintArea,
  [picture, moved, lag]: [Surface, number, number],
): void {
  const { lines, from } = (scroller.windowing as RowWindow).view;
  const [first, last] = [lines[0], lines[lines.length - 1]];
  if (!first || !last) return;
  const [top, bottom] = lag > 0 ? [from, first.start + lag] : [last.start + last.size + lag, rect.height];
  const strip = {
    x: rect.x + (scroller.props.rightToLeft ? THUMB : 0),
    y: rect.y + top,
    width: rect.width - THUMB,
    height: bottom - top,
  };
  pass.brush.allowed = intersect(strip, room.clip);
  pass.brush.clipped(() => drawPicture(pass.brush.context, picture, rect, { ...IN_PLACE, y: moved }));
}

/** Lets a scroller's picture catch up with offsets that have just changed. */
export function glideScroll(scroller: Responder, dx: number, dy: number, timing: Timing): void {
  const behind = lags.get(scroller) ?? { x: 0, y: 0 };
  const total = { x: behind.x + dx, y: behind.y + dy };
  const screen = scroller.tree.stage.application.host.surface;
  // A jump of more than one view is not animated, since none of the old content would stay in sight.
  const isFar = Math.abs(total.x) > scroller.bounds.width || Math.abs(total.y) > scroller.bounds.height;
  if (!screen) return;
  const isWindowed = scroller.windowing instanceof RowWindow && !isRow(scroller);
  const [picture, release] = isWindowed && !isFar ? takePicture(screen) : [];

  decorate(scroller, isFar ? { duration: 0 } : timing, {
    kind: "scroll",
    region: scroller,
    onDispose() {
      lags.delete(scroller);
      release?.();
    },
    wrap: (next, progress) => (pass, rect, room, shown) => {
      const lag = { x: Math.round(total.x * (1 - progress)), y: Math.round(total.y * (1 - progress)) };
      lags.set(scroller, lag);
      // A section's header sticks where it is.
      const sticks =
        scroller.windowing instanceof RowWindow && scroller.windowing.view.from > paddingOf(scroller).top;
      const header = isWindowed && sticks ? scroller.placed[scroller.placed.length - 1] : undefined;
      const shift = (sign: number) => {
        scroller.scrollX -= sign * lag.x;
        scroller.scrollY -= sign * lag.y;
        if (header) header.bounds = translate(header.bounds, 0, -sign * lag.y);
      };
      if (picture) paintLostRows(pass, scroller, rect, room, [picture, lag.y - total.y, lag.y]);
      shift(1);
      try {
        next(pass, rect, room, shown);
      } finally {
        shift(-1);
      }
    },
  });
  if (!isFar) lags.set(scroller, total);
}
