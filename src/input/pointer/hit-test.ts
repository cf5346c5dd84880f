import { clamp, type Rect } from "../../engine/geometry/rect.js";
import { paddingOf } from "../../engine/tree/box.js";
import { frontLayer } from "../../engine/tree/layer-order.js";
import { rectWithin } from "../../engine/tree/regions.js";
import { childrenOf, isSpan, lineHolderOf, Tier, type Responder } from "../../engine/tree/responder.js";
import { eachLine } from "../../engine/tree/text-lines.js";
import type { Tree } from "../../engine/tree/tree.js";

const holds = (rect: Rect, x: number, y: number) =>
  x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;

/** A link that wraps has bounds around other text too, so only its own letters count. */
function isOnLink(link: Responder, x: number, y: number): boolean {
  const holder = lineHolderOf(link);
  const corner = rectWithin(holder);
  let isOn = false;
  eachLine(holder, y - corner.y, y - corner.y + 1, (fragments, left) => {
    const at = x - corner.x - left;
    const fragment = fragments.find((each) => at >= each.x && at < each.x + each.width);
    for (let span = fragment?.run.source; span && !isOn; span = span.outer) isOn = span === link;
  });
  return isOn;
}

function deepestAt(responder: Responder, x: number, y: number): Responder | undefined {
  if (!responder.visible || !holds(rectWithin(responder), x, y)) return undefined;
  if (isSpan(responder) && !isOnLink(responder, x, y)) return undefined;
  // `placed` is in the order of painting, which puts a sticky header over its rows.
  const children = responder.windowing ? responder.placed : childrenOf(responder);
  for (let index = children.length, child; (child = children[--index]);) {
    const found = deepestAt(child, x, y);
    if (found) return found;
  }
  return responder;
}

/** A softkey takes the bar's whole height, and reaches to the screen's corner. */
function softkeyAt(bar: Responder, x: number, y: number): Responder | undefined {
  const rect = rectWithin(bar);
  const { start, end } = paddingOf(bar);
  if (!holds(rect, x, y)) return undefined;
  return deepestAt(bar, clamp(x, start, rect.width - end - 1), rect.y + (rect.height >> 1));
}

/** What is at a point, in the front layer or a layer above it. Those behind take no input. */
export function responderAt(tree: Tree, x: number, y: number): Responder | undefined {
  const front = frontLayer(tree);
  for (let layer = tree.root.lastChild; layer && layer !== front.previous; layer = layer.previous) {
    const found = layer.layer?.tier === Tier.softkeys ? softkeyAt(layer, x, y) : deepestAt(layer, x, y);
    if (found) return found;
  }
  return undefined;
}
