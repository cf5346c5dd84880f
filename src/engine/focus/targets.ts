import { overflows } from "../tree/regions.js";
import { inherited } from "../tree/style.js";
import { isInLine, type Responder } from "../tree/responder.js";

/** A link that an ellipsis has cut off has no bounds, and only a marquee would ever show it. */
export const canEnter = (responder: Responder): boolean =>
  responder.visible &&
  responder.enabled &&
  !(
    responder.inline &&
    responder.bounds.height === 0 &&
    isInLine(responder) &&
    !inherited(responder, "marquee")
  );

/**
 * Whether a responder takes focus when nothing inside it does. A scroller full of plain text counts, or no
 * key could reach the rest of it.
 */
export const canHoldFocus = (responder: Responder): boolean =>
  responder.props.focusable ?? overflows(responder);

/** The first place for focus in a subtree, or going backward the last. */
export function edgeTarget(responder: Responder, backward: boolean): Responder | undefined {
  if (!canEnter(responder)) return undefined;
  const inner = targetFrom(backward ? responder.lastChild : responder.firstChild, backward);
  return inner ?? (canHoldFocus(responder) ? responder : undefined);
}

function targetFrom(first: Responder | undefined, backward: boolean): Responder | undefined {
  for (let sibling = first; sibling; sibling = backward ? sibling.previous : sibling.next) {
    const target = edgeTarget(sibling, backward);
    if (target) return target;
  }
  return undefined;
}

/** The next place for focus in JSX order, within `scope`. */
export function adjacentTarget(from: Responder, scope: Responder, backward: boolean): Responder | undefined {
  for (let node: Responder | undefined = from; node && node !== scope; node = node.parent) {
    const target = targetFrom(backward ? node.previous : node.next, backward);
    if (target) return target;
  }
  return undefined;
}

/** The control that a responder is a part of. */
export function controlAround(responder: Responder | undefined): Responder | undefined {
  let node = responder;
  while (node && !node.props.focusable && !node.props.onActivate) node = node.parent;
  return node?.visible && node.enabled ? node : undefined;
}
