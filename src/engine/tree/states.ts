import {
  invalidateContent,
  invalidateFocus,
  invalidateLayout,
  invalidatePaint,
  invalidateSemantics,
} from "./invalidation.js";
import { enclosingLayer, layersOver, syncLayer, toFront } from "./layer-order.js";
import type { Responder } from "./responder.js";
import { Change } from "./tree.js";

/** Layout, routing and paint recurse, and handsets have small stacks. */
export const MOST_DEPTH = 256;

export function tooDeep(component: string): Error {
  return new Error(
    `<${component}> is nested more than ${MOST_DEPTH} deep. Look for a component that renders itself without end, or flatten the tree.`,
  );
}

/** Works out again whether a responder, and all that depend on it, are attached, visible and enabled. */
export function refreshStates(responder: Responder): void {
  const shown: Responder[] = [];
  refresh(responder, shown);
  const outermost = shown.filter((layer) => !shown.some((other) => other === enclosingLayer(layer)));
  for (const layer of outermost.sort((a, b) => a.id - b.id)) {
    toFront(layer);
    // Suspense takes a window away and puts it back, which must not bury a dialog that was open over it.
    for (const cover of layer.layer?.coveredBy?.splice(0) ?? []) if (cover.visible) toFront(cover);
  }
}

function refresh(responder: Responder, shown: Responder[]): void {
  const { tree, layer, props } = responder;
  const source = layer ? layer.owner : responder.parent;
  const attached = source?.attached ?? false;
  const visible = attached && source?.visible === true && !props.hidden;
  const enabled = (layer !== undefined || source?.enabled !== false) && !props.disabled;
  const wasAttached = responder.attached;
  if (attached === wasAttached && visible === responder.visible && enabled === responder.enabled) return;

  if (visible !== responder.visible) tree.onVisible?.(responder, visible);
  const appears = visible && !responder.visible;
  if (layer && responder.visible && !visible) {
    invalidatePaint(responder);
    layer.concealedIn = tree.commit;
    layer.flipped = false;
    layer.coveredBy = attached ? [] : layersOver(responder);
  }
  // <For> takes out and puts back what it moves, which must not bring a layer to the front.
  if (layer && appears && (layer.concealedIn !== tree.commit || layer.order === 0)) shown.push(responder);
  if (appears && props.autofocus && !responder.autofocusUsed) {
    responder.autofocusUsed = true;
    tree.autofocused.push(responder);
  }
  invalidateFocus(responder);
  if (responder.enabled !== enabled && (props.disabledStyle || responder.hasText)) invalidatePaint(responder);
  if (props.marquee) tree.marquees.add(responder);
  tree.stateChanges++;
  responder.visible = visible;
  responder.enabled = enabled;
  if (attached !== wasAttached) setAttached(responder, attached);
  else if (attached) tree.note(responder, Change.state);
  if (appears) {
    responder.sizes = undefined;
    if (layer) invalidateLayout(responder);
    else invalidateContent(responder);
  }
  if (layer) invalidatePaint(responder);
  invalidateFocus(responder);
  invalidateSemantics(responder);

  for (let child = responder.firstChild; child; child = child.next) refresh(child, shown);
  responder.ownedLayers?.forEach((owned) => refresh(owned, shown));
}

function setAttached(responder: Responder, attached: boolean): void {
  const { tree } = responder;
  responder.attached = attached;
  tree.moved.add(responder);
  tree.note(responder, Change.attachment);
  if (responder.layer) syncLayer(responder, responder.layer);
  if (!attached) return;
  if (responder.hasText) tree.staleText.add(responder);
  responder.depth = (responder.parent?.depth ?? 0) + 1;
  // The root and the layer are not the author's.
  if (responder.depth > MOST_DEPTH + 2) throw tooDeep(responder.component);
}
