import { MOST_OVERHANG, NO_OVERHANG, type Overhang } from "../geometry/overhang.js";
import { isEmpty, type Rect } from "../geometry/rect.js";
import { invalidatePaint } from "../tree/invalidation.js";
import { localRect, scrollRangeX, scrollRangeY } from "../tree/regions.js";
import type { Responder } from "../tree/responder.js";
import { textBlockOf, textLeftOf, textTopOf, textWidthOf } from "../tree/text-lines.js";

/** The rectangle that a responder's text, or what it draws itself, is laid out in. */
function contentRectOf(responder: Responder): Rect {
  const width = textWidthOf(responder);
  const height = textBlockOf(responder)?.heightAt(width);
  if (height === undefined) return localRect(responder);
  return { x: textLeftOf(responder), y: textTopOf(responder, height), width, height };
}

/** Ink gets out on a side only if nothing is cut off there, or a sliver of that would show too. */
function overhangOf(responder: Responder): Overhang {
  const { bounds, content, placed } = responder;
  if (isEmpty(bounds)) return NO_OVERHANG;
  const [cutX, cutY] = [scrollRangeX(responder) > 0 ? -1 : 0, scrollRangeY(responder) > 0 ? -1 : 0];
  const sides: [number, number, number, number] = [cutX, cutY, cutX, cutY];
  function widen(side: 0 | 1 | 2 | 3, gap: number, ink: number): void {
    sides[side] = sides[side] < 0 || gap < 0 ? -1 : Math.max(sides[side], Math.min(MOST_OVERHANG, ink - gap));
  }
  function include({ x, y, width, height }: Rect, ink: Overhang): void {
    widen(0, x, ink[0]);
    widen(1, y, ink[1]);
    widen(2, bounds.width - x - width, ink[2]);
    widen(3, bounds.height - y - height, ink[3]);
  }

  if (content && "overhang" in content) {
    const rect = contentRectOf(responder);
    const { x = 0, y = 0 } = content.overhang ?? {};
    if (rect.height > 0) include(rect, [x, y, x, y]);
  }
  if (Math.max(...sides) > 0 || placed.some((child) => child.overhang !== NO_OVERHANG))
    for (const child of placed) include(child.bounds, child.overhang);
  return Math.max(...sides) > 0 ? (sides.map((side) => Math.max(0, side)) as typeof sides) : NO_OVERHANG;
}

/** Works out again how far ink may reach out of a responder. Returns whether that changed. */
export function updateOverhang(responder: Responder): boolean {
  const overhang = overhangOf(responder);
  if (overhang.every((side, index) => side === responder.overhang[index])) return false;
  invalidatePaint(responder);
  responder.overhang = overhang;
  invalidatePaint(responder);
  return true;
}
