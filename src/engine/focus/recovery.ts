import { childrenOf, type Responder } from "../tree/responder.js";

/**
 * The child that inherits focus from one that has left: whatever took its place, else the next sibling that is
 * still there. Undefined means that nothing follows, so the search should run backward from the end.
 */
export function successorOf(parent: Responder, departed: Responder): Responder | undefined {
  const former = parent.formerChildren ?? [];
  const index = former.indexOf(departed);
  if (index < 0) return parent.firstChild;
  let gapStart = index;
  while (gapStart > 0 && former[gapStart - 1]?.parent !== parent) gapStart--;

  // Newcomers in the gap replace those who left it one for one, as when a list is fetched again.
  const known = new Set(former);
  const children = childrenOf(parent).filter((child) => child.visible);
  const before = former[gapStart - 1];
  let newcomer: Responder | undefined;
  for (let at = before ? children.indexOf(before) + 1 : 0, left = index - gapStart; left >= 0; at++, left--) {
    const child = children[at];
    if (!child || known.has(child)) break;
    newcomer = child;
  }
  return newcomer ?? former.slice(index).find((sibling) => sibling.parent === parent) ?? before?.next;
}
