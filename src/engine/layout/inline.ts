// The links and boxes that stand in a responder's text.
import { NO_INSETS } from "../geometry/insets.js";
import { EMPTY_RECT, roundOut, union, type Rect } from "../geometry/rect.js";
import { marginOf, marginX, marginY } from "../tree/box.js";
import { isInLine, isSpan, lineHolderOf, type Arrangement, type Responder } from "../tree/responder.js";
import { rectWithin } from "../tree/regions.js";
import { eachLine } from "../tree/text-lines.js";
import { heightAt, widthWithin } from "./measure.js";

/** The room that a box takes in its line. */
export function measureInline(box: Responder, available: number): { width: number; height: number } {
  if (box.props.hidden) return EMPTY_RECT;
  const width = widthWithin(box, available - marginX(box));
  return { width: width + marginX(box), height: heightAt(box, width) + marginY(box) };
}

/** A link's bounds hold all its text. What an ellipsis has cut off gets none. */
export function placeInline(parent: Responder): Arrangement["placements"] {
  const origin = rectWithin(parent, lineHolderOf(parent));
  const rects = new Map<Responder, Rect>();
  eachLine(lineHolderOf(parent), -Infinity, Infinity, (fragments, left, top, line) => {
    for (const { run, x, width, start, end } of fragments) {
      const { box, source } = run;
      let child = source;
      while (child.parent !== parent && child.outer && (isSpan(child) || isInLine(child)))
        child = child.outer;
      if (child.parent !== parent || start === end) continue;
      const rect = box
        ? { ...box, x: Math.round(left + x), y: top + Math.round(line.middle - box.height / 2) }
        : roundOut({ x: left + x, y: top, width, height: line.height });
      const before = rects.get(child);
      rects.set(child, before ? union(before, rect) : rect);
    }
  });

  const placements: Arrangement["placements"] = [];
  for (let child = parent.firstChild; child; child = child.next) {
    if (!child.visible) continue;
    const rect = rects.get(child);
    if (!rect) {
      placements.push([child, EMPTY_RECT]);
      continue;
    }
    const { start, end, top, bottom } = isSpan(child) ? NO_INSETS : marginOf(child);
    const left = rect.x - origin.x;
    const x = (parent.props.rightToLeft ? parent.bounds.width - left - rect.width : left) + start;
    const size = { width: rect.width - start - end, height: rect.height - top - bottom };
    placements.push([child, { x, y: rect.y - origin.y + top, ...size }]);
  }
  return placements;
}
