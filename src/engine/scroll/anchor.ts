import { isRow } from "../tree/box.js";
import { firstChildBelow, rectWithin } from "../tree/regions.js";
import { layerOf, type Responder } from "../tree/responder.js";
import type { Tree } from "../tree/tree.js";
import { setOffsets } from "./scrolling.js";

/** Where a responder lies in a scroller's view, along the scroller's direction and from its start side. */
function spanIn(scroller: Responder, responder: Responder): [start: number, end: number] {
  const { x, y, width, height } = rectWithin(responder, scroller);
  if (!isRow(scroller)) return [y, y + height];
  const start = scroller.props.rightToLeft ? scroller.bounds.width - x - width : x;
  return [start, start + width];
}

/** The first thing that begins in view, unless something cut off by the view's start fills half of it. */
function findAnchor(scroller: Responder, parent: Responder): Responder | undefined {
  const view = isRow(scroller) ? scroller.bounds.width : scroller.bounds.height;
  const isOrdered = parent.stacked && !isRow(scroller);
  const top = parent === scroller ? scroller.scrollY : -spanIn(scroller, parent)[0];
  let cutOff: Responder | undefined;
  for (
    let index = isOrdered ? firstChildBelow(parent, top) : 0, child;
    (child = parent.placed[index]);
    index++
  ) {
    if (child.parent !== parent || !child.visible || parent.tree.moved.has(child)) continue;
    const [start, end] = spanIn(scroller, child);
    if (start >= view && isOrdered) break;
    if (end <= 0 || start >= view || start === end) continue;
    if (start >= 0) return child;
    const inner = child.props.scroll ? undefined : findAnchor(scroller, child);
    cutOff = inner ?? child;
    const [innerStart, innerEnd] = spanIn(scroller, cutOff);
    if (innerStart >= 0 || innerEnd >= view / 2) break;
  }
  return cutOff;
}

/**
 * Notes what is being read in each scroller, from the bounds of the last layout. The function that it returns puts
 * that back in its place after the next. A scroller at its start stays there.
 */
export function holdAnchors(tree: Tree): () => void {
  const held: [scroller: Responder, anchor: Responder, start: number][] = [];
  const changing = new Set<Set<Responder> | undefined>();
  tree.unmeasured.forEach((responder) => changing.add(layerOf(responder)?.layer?.scrolled));
  changing.forEach((scrolled) =>
    scrolled?.forEach((scroller) => {
      const offset = isRow(scroller) ? scroller.scrollX : scroller.scrollY;
      if (scroller.disposed || offset === 0) return void scrolled.delete(scroller);
      const anchor = scroller.visible && findAnchor(scroller, scroller);
      if (anchor) held.push([scroller, anchor, spanIn(scroller, anchor)[0]]);
    }),
  );
  return () => {
    for (const [scroller, anchor, start] of held) {
      const drift = spanIn(scroller, anchor)[0] - start;
      const [dx, dy] = isRow(scroller) ? [drift, 0] : [0, drift];
      if (drift !== 0) setOffsets(scroller, scroller.scrollX + dx, scroller.scrollY + dy);
    }
  };
}
