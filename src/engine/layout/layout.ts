import type { Responder } from "../tree/responder.js";
import type { Tree } from "../tree/tree.js";
import { arrange } from "./arrange.js";
import { remeasure } from "./measure.js";

/**
 * Brings every responder's bounds up to date. A change climbs only while it alters what a parent has
 * asked of its child, so one label's new text costs the same among ten siblings as among a thousand.
 */
export function layOut(tree: Tree, onArrange?: (responder: Responder) => void): void {
  if (tree.unmeasured.size === 0) return;
  const levels: Set<Responder>[] = [];
  const enlist = (responder: Responder) => (levels[responder.depth] ??= new Set()).add(responder);
  tree.unmeasured.forEach((responder) => responder.visible && enlist(responder));
  tree.unmeasured.clear();

  for (let depth = levels.length - 1; depth > 0; depth--) {
    levels[depth]?.forEach((responder) => {
      if (remeasure(responder) === "changed" && responder.parent) enlist(responder.parent);
    });
  }
  for (let depth = 0; depth < levels.length; depth++) {
    levels[depth]?.forEach((responder) => {
      onArrange?.(responder);
      arrange(responder).forEach(enlist);
    });
  }
  // Whether a scroller overflows decides whether it can hold focus.
  tree.focusIsStale = true;
}
