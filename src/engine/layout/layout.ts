import { holdAnchors } from "../scroll/anchor.js";
import { isWithin, type Responder } from "../tree/responder.js";
import type { Tree } from "../tree/tree.js";
import { arrange, arrangeLayer } from "./arrange.js";
import { isRow } from "../tree/box.js";
import { remeasure } from "./measure.js";
import { updateOverhang } from "./overhang.js";

const MOST_PASSES = 8;

/**
 * Brings every responder's bounds up to date. A change goes up the tree only as far as it alters
 * a size, so one label's new text costs the same among ten siblings as among a thousand.
 */
export function layOut(tree: Tree, onArrange?: (responder: Responder) => void): void {
  if (tree.unmeasured.size === 0) return tree.overhanging.size > 0 ? layOutOnce(tree) : undefined;
  const restoreAnchors = holdAnchors(tree);
  // Rows that are made in one pass can leave work for another.
  for (let pass = 0; pass < MOST_PASSES && tree.unmeasured.size > 0; pass++) layOutOnce(tree, onArrange);
  restoreAnchors();
  // Whether a scroller overflows decides whether it can hold focus.
  tree.focusIsStale = true;
}

function layOutOnce(tree: Tree, onArrange?: (responder: Responder) => void): void {
  const levels: Set<Responder>[] = [];
  const enlist = (responder: Responder) => (levels[responder.depth] ??= new Set()).add(responder);
  tree.unmeasured.forEach((responder) => responder.visible && enlist(responder));
  tree.unmeasured.clear();

  for (let depth = levels.length - 1; depth > 0; depth--) {
    levels[depth]?.forEach((responder) => {
      if (remeasure(responder) === "changed" && responder.parent) enlist(responder.parent);
    });
  }
  for (let depth = 1; depth < levels.length; depth++) {
    levels[depth]?.forEach((responder) => {
      // It may be in a row that has just been released.
      if (!responder.visible) return;
      if (responder.layer) arrangeLayer(responder);
      onArrange?.(responder);
      arrange(responder).forEach(enlist);
      if (!responder.windowing) return;
      // Its new rows have just been measured. Only a row of them takes its height from them.
      tree.unmeasured.forEach((each) => {
        if (!isWithin(each, responder) || (each === responder && isRow(each))) return;
        tree.unmeasured.delete(each);
        if (each !== responder) enlist(each);
      });
    });
  }
  tree.overhanging.forEach((responder) => {
    enlist(responder);
    // An offset moves its ink within its parent.
    if (responder.parent) enlist(responder.parent);
  });
  tree.overhanging.clear();
  for (let depth = levels.length - 1; depth > 0; depth--) {
    levels[depth]?.forEach((responder) => {
      if (responder.visible && updateOverhang(responder) && responder.parent) enlist(responder.parent);
    });
  }
}
