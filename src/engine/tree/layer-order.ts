import { invalidateFocus, invalidateContent, invalidatePaint } from "./invalidation.js";
import { childrenOf, layerOf, Tier, type Responder } from "./responder.js";
import { link, unlink } from "./siblings.js";
import type { Tree } from "./tree.js";

const orderOf = (layer: Responder) => layer.layer?.order ?? 0;
const tierOf = (layer: Responder) => layer.layer?.tier ?? Tier.base;
const backToFront = (a: Responder, b: Responder) =>
  tierOf(a) - tierOf(b) || orderOf(a) - orderOf(b) || a.id - b.id;

export const isInFront = (layer: Responder, other: Responder): boolean => backToFront(layer, other) > 0;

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
function family(layer: Responder): Responder[] {
  const nested = childrenOf(layer.tree.root).filter((other) => enclosingLayer(other) === layer);
  return [layer].concat(...nested.sort(backToFront).map(family));
}

function restack(tree: Tree, layers: Responder[]): void {
  for (const layer of layers) if (layer.layer) layer.layer.order = ++tree.lastLayerOrder;
  sortLayers(tree);
}

/** Brings the root's children in line with their tiers and orders. */
export function sortLayers(tree: Tree): void {
  let standing = tree.root.firstChild;
  for (const layer of childrenOf(tree.root).sort(backToFront)) {
    if (layer === standing) {
      standing = layer.next;
      continue;
    }
    unlink(layer);
    link(tree.root, layer, standing);
    tree.moved.add(layer);
    invalidatePaint(layer);
  }
  invalidateContent(tree.root);
  invalidateFocus(tree.root);
}

export function toFront(layer: Responder): void {
  if (layer.attached) restack(layer.tree, family(layer));
}

/** Puts a layer as far back as it can go: directly above the layer that it is nested in. */
export function toBack(layer: Responder): void {
  if (!layer.attached) return;
  const moving = family(layer);
  const layers = childrenOf(layer.tree.root).filter((other) => moving.indexOf(other) < 0);
  layers.splice(layers.indexOf(enclosingLayer(layer) ?? layer.tree.base) + 1, 0, ...moving);
  restack(layer.tree, layers);
}
