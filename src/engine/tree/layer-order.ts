import { invalidateFocus, invalidatePaint } from "./invalidation.js";
import { childrenOf, layerOf, Tier, type LayerState, type Responder } from "./responder.js";
import { link, unlink } from "./siblings.js";
import type { Tree } from "./tree.js";

/** A layer gets its order when it is first shown. Until then it sorts to the front. */
const orderOf = (layer: Responder) => layer.layer?.order || Number.MAX_SAFE_INTEGER;
const tierOf = (layer: Responder) => layer.layer?.tier ?? Tier.base;
const backToFront = (a: Responder, b: Responder) =>
  tierOf(a) - tierOf(b) || orderOf(a) - orderOf(b) || a.id - b.id;

/** The layers in front of this one, from back to front. */
export function layersOver(layer: Responder): Responder[] {
  const layers: Responder[] = [];
  for (let next = layer.next; next; next = next.next) layers.push(next);
  return layers;
}

/** The layer in whose JSX this one stands. */
export const enclosingLayer = (layer: Responder): Responder | undefined =>
  layer.layer?.owner && layerOf(layer.layer.owner);

/** The topmost visible layer that takes keys. */
export function frontLayer(tree: Tree): Responder {
  let layer = tree.root.lastChild;
  while (layer && !(layer.visible && tierOf(layer) <= Tier.window)) layer = layer.previous;
  return layer ?? tree.base;
}

/** A layer and those nested in it, which always lie above it, from back to front. */
function withNested(layer: Responder): Responder[] {
  const nested = Array.from(layer.layer?.nested ?? []);
  return [layer].concat(...nested.sort(backToFront).map(withNested));
}

/** Puts a layer where its tier and order call for. It looks from the front, so covered layers cost nothing. */
function sortIntoPlace(layer: Responder): void {
  const { tree, next, parent } = layer;
  unlink(layer);
  let anchor: Responder | undefined;
  for (let other = tree.root.lastChild; other && backToFront(other, layer) > 0; other = other.previous)
    anchor = other;
  link(tree.root, layer, anchor);
  if (parent && anchor === next) return;
  tree.moved.add(layer);
  invalidatePaint(layer);
  invalidateFocus(tree.root);
}

function restack(tree: Tree, layers: Responder[]): void {
  for (const layer of layers) {
    if (layer.layer) layer.layer.order = ++tree.lastLayerOrder;
    sortIntoPlace(layer);
  }
}

/** Makes a layer that has been attached a child of the root, or takes out one that has been detached. */
export function syncLayer(responder: Responder, layer: LayerState): void {
  layer.enclosing?.nested?.delete(responder);
  layer.enclosing = responder.attached ? enclosingLayer(responder)?.layer : undefined;
  if (layer.enclosing) (layer.enclosing.nested ??= new Set()).add(responder);
  if (responder.attached) return sortIntoPlace(responder);
  unlink(responder);
  invalidateFocus(responder.tree.root);
}

export function toFront(layer: Responder): void {
  if (layer.attached) restack(layer.tree, withNested(layer));
}

/** Puts a layer as far back as it can go: directly above the layer that it is nested in. */
export function toBack(layer: Responder): void {
  if (!layer.attached) return;
  const moving = withNested(layer);
  const layers = childrenOf(layer.tree.root).filter((other) => moving.indexOf(other) < 0);
  layers.splice(layers.indexOf(enclosingLayer(layer) ?? layer.tree.base) + 1, 0, ...moving);
  restack(layer.tree, layers);
}
