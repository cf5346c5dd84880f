import type { Justification } from "../tree/props.js";
import type { Responder } from "../tree/responder.js";
import { isRow, limitHeight, limitWidth } from "../tree/box.js";

const grows = (child: Responder) => child.props.grow;

/** By default, the children that shrink are those that grow, scroll or can wrap their text. */
function shrinkOf(parent: Responder, child: Responder, someGrow: boolean): number {
  const { shrink, grow, scroll, width, height } = child.props;
  if (shrink !== undefined) return shrink;
  if ((isRow(parent) ? width : height) !== undefined) return 0;
  if (parent.props.scroll) return grow && scroll ? 1 : 0;
  return grow || scroll || (isRow(parent) && !someGrow) ? 1 : 0;
}

/** Grows or shrinks the children's natural sizes to fill `room`, in whole pixels that add up. */
export function flexSizes(
  parent: Responder,
  children: Responder[],
  natural: number[],
  room: number,
): number[] {
  let total = 0;
  for (const size of natural) total += size;
  const growing = total < room;
  const someGrow = children.some(grows);
  if (total === room || (growing && !someGrow)) return inWholePixels(natural);

  const limit = isRow(parent) ? limitWidth : limitHeight;
  const items = children.map((child, index) => {
    const size = natural[index] ?? 0;
    const weight = growing ? (child.props.grow ?? 0) : shrinkOf(parent, child, someGrow) * size;
    return { child, natural: size, size, weight, excess: 0 };
  });

  // A child that reaches its minimum or maximum keeps that size, and the rest is shared out again.
  let flexible = items.filter((item) => item.weight > 0);
  while (flexible.length > 0) {
    for (const item of flexible) item.size = item.natural;
    const free = items.reduce((left, item) => left - item.size, room);
    const weights = Math.max(
      1,
      flexible.reduce((sum, item) => sum + item.weight, 0),
    );
    for (const item of flexible) {
      const wanted = item.natural + (free * item.weight) / weights;
      item.size = limit(item.child, wanted);
      item.excess = item.size - wanted;
    }
    const unlimited = flexible.filter((item) => item.excess === 0);
    if (unlimited.length === flexible.length) break;
    flexible = unlimited;
  }

  return inWholePixels(items.map((item) => item.size));
}

function inWholePixels(sizes: number[]): number[] {
  let edge = 0;
  return sizes.map((size) => -Math.round(edge) + Math.round((edge += size)));
}

/** The space before the first child, and the extra space between two. */
export function spread(justify: Justification, free: number, count: number): [lead: number, between: number] {
  if (justify === "end") return [free, 0];
  if (justify === "center") return [free / 2, 0];
  if (free <= 0 || justify === "start") return [0, 0];
  if (justify === "space-between") return [0, count > 1 ? free / (count - 1) : 0];
  return justify === "space-around"
    ? [free / count / 2, free / count]
    : [free / (count + 1), free / (count + 1)];
}
