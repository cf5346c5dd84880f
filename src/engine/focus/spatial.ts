import { translate, type Rect } from "../geometry/rect.js";
import { isRow } from "../tree/box.js";
import { scrollersAround } from "../scroll/scrolling.js";
import { firstChildBelow, overflows, rectWithin, shiftX } from "../tree/regions.js";
import { isInLine, isWithin, lineHolderOf, type Responder } from "../tree/responder.js";
import { rememberedTarget } from "./memory.js";
import { adjacentTarget, canEnter, canHoldFocus, edgeTarget } from "./targets.js";

export type FocusDirection = "up" | "down" | "left" | "right";

export const isVertical = (direction: FocusDirection): boolean => direction === "up" || direction === "down";

/** A rectangle turned so that the direction of travel is that of growing numbers. */
export function along(rect: Rect, direction: FocusDirection) {
  const [start, length, side, breadth] = isVertical(direction)
    ? [rect.y, rect.height, rect.x, rect.width]
    : [rect.x, rect.width, rect.y, rect.height];
  const near = direction === "down" || direction === "right" ? start : -(start + length);
  return { near, far: near + length, low: side, high: side + breadth };
}

interface Candidate {
  readonly responder: Responder;
  readonly near: number;
  readonly far: number;
  /** It lies straight ahead, at least in part. */
  readonly inLine: boolean;
  readonly distance: number;
}

/** What lies straight ahead wins, except that up and down never jump over a whole row to reach it. */
function beats(a: Candidate, b: Candidate, direction: FocusDirection): boolean {
  if (isVertical(direction) && (a.far <= b.near || b.far <= a.near)) return a.near < b.near;
  return a.inLine === b.inLine ? a.distance < b.distance : a.inLine;
}

/** The responder in whose lines a control stands, if any. */
const textAround = (control: Responder) =>
  control.parent && isInLine(control) ? lineHolderOf(control.parent) : undefined;

/** The nearest place for focus inside `scope` in a direction. Another scroller or focus group counts as one place. */
export function nearestTarget(
  from: Responder,
  scope: Responder,
  direction: FocusDirection,
): Responder | undefined {
  // Links that wrap have no one place, so those of a text follow each other as they are read.
  const text = textAround(from);
  const isBackward = direction === "up" || direction === (text?.props.rightToLeft ? "right" : "left");
  const neighbour = text && isWithin(text, scope) && adjacentTarget(from, text, isBackward);
  if (neighbour) return neighbour;

  const sourceRect = rectWithin(from, scope);
  const source = along(sourceRect, direction);
  let best: Candidate | undefined;
  // A row that scrolls is a shelf, whose end does not lead onto the shelf below.
  const shelf = isVertical(direction) ? undefined : scrollersAround(from).find(isRow);

  function consider(responder: Responder, rect: Rect): void {
    const { near, far, low, high } = along(rect, direction);
    if (near < source.far - Math.min(far - near, source.far - source.near) / 2) return;
    const aside = Math.max(low - source.high, source.low - high);
    if (shelf && aside >= 0 && !isWithin(responder, shelf)) return;
    const startsApart =
      from.props.rightToLeft && isVertical(direction) ? high - source.high : low - source.low;
    const distance = near - source.far + 2 * Math.max(0, aside) + Math.abs(startsApart) / 1000;
    const candidate = { responder, near, far, inLine: aside < 0, distance };
    if (!best || beats(candidate, best, direction)) best = candidate;
  }

  function search(parent: Responder, x: number, y: number): void {
    const originX = x + shiftX(parent);
    const originY = y - parent.scrollY;
    // In a column, only the children from the source onwards matter, and only until a row has answered.
    const ordered = parent.stacked && isVertical(direction);
    const step = ordered && direction === "up" ? -1 : 1;
    const first = ordered
      ? Math.min(firstChildBelow(parent, sourceRect.y - originY), parent.placed.length - 1)
      : 0;
    for (let index = first, child; (child = parent.placed[index]); index += step) {
      const rect = translate(child.bounds, originX, originY);
      const { near, far } = along(rect, direction);
      if (ordered && best && near >= best.far) return;
      if (child === from || child === text || !canEnter(child) || far < source.far) continue;
      // Which of a windowed scroller's rows has focus is for its owner to say.
      if (parent.windowing && child !== parent.focusedChild) continue;
      if (overflows(child) || (child.props.focusGroup && !isWithin(from, child))) {
        if (!isWithin(from, child) && edgeTarget(child, false)) consider(child, rect);
      } else if (canHoldFocus(child) && edgeTarget(child, false) === child) consider(child, rect);
      else if (far > source.far || far === near) search(child, rect.x, rect.y);
    }
  }

  if (scope !== text) search(scope, 0, 0);
  const entered = best && isVertical(direction) && textAround(best.responder);
  if (entered) return edgeTarget(entered, direction === "up");
  return best && rememberedTarget(best.responder, direction === "up");
}
