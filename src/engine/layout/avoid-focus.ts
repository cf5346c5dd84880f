import { area, intersect } from "../geometry/rect.js";
import { invalidateLayout } from "../tree/invalidation.js";
import { layersOver } from "../tree/layer-order.js";
import { visibleRect } from "../tree/regions.js";
import { layerOf } from "../tree/responder.js";
import type { Tree } from "../tree/tree.js";
import { placeLayer } from "./place.js";

/** Sends each `avoidFocus` layer that covers the focused control to the other end of the screen, if it is clear of it there. */
export function avoidFocus({ root, focusTarget }: Tree): void {
  if (!focusTarget || focusTarget.layer) return;
  for (const each of layersOver(layerOf(focusTarget) ?? root)) {
    const { layer, props } = each;
    if (!props.avoidFocus || !layer || !each.visible) continue;
    const focus = visibleRect(focusTarget);
    const covered = (y: number) => area(intersect(focus, { ...each.bounds, y }));
    if (covered(each.bounds.y) === 0 || covered(placeLayer(each, root.bounds, !layer.flipped).y) > 0)
      continue;
    layer.flipped = !layer.flipped;
    invalidateLayout(each);
  }
}
