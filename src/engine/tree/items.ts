import { invalidateText } from "./invalidation.js";
import { isInLine, isSpan, Marker, Responder, type Item } from "./responder.js";
import { insertChild, removeChild } from "./structure.js";

/** Whether an item is a part of the text of the responder in whose JSX it stands. */
export const isInText = (item: Responder): boolean => isSpan(item) || isInLine(item);

/** Passes over the children that `syncText` puts in. */
const skipText = (child: Responder | undefined): Responder | undefined => {
  while (child && (child.kind === "paragraph" || isInLine(child))) child = child.next;
  return child;
};

function checkSpan(span: Responder): void {
  const box = span.items.find((item) => item instanceof Responder && !item.layer && !isInText(item));
  if (!(box instanceof Responder)) return;
  throw new Error(
    `A <${span.component}> inside a <Label> is a span, and cannot hold <${box.component}>. Put that beside it.`,
  );
}

function release(parent: Responder, item: Item): void {
  if (typeof item === "string" || item.outer !== parent) return;
  if (item instanceof Responder) return removeChild(item);
  item.outer = undefined;
  item.onPlace();
}

/** Gives a responder its children as JSX has them. Boxes that stay are moved as little as may be. */
export function setItems(parent: Responder, items: readonly Item[]): void {
  const before = parent.items;
  if (before.length === items.length && before.every((item, index) => item === items[index])) return;
  const kept = before.length > 0 ? new Set(items) : undefined;
  for (const item of before) if (!kept?.has(item)) release(parent, item);
  parent.items = items;

  const hadText = parent.hasText;
  const spans: Responder[] = [];
  parent.hasText = false;
  let next = skipText(parent.firstChild);
  for (const item of items) {
    if (typeof item === "string") parent.hasText = true;
    // A Navigator's pages come through here with each push.
    if (!(item instanceof Responder) || item.layer?.owner === parent) continue;
    item.outer = parent;
    if (isInText(item)) {
      parent.hasText = true;
      if (isSpan(item)) spans.push(item);
      if (!item.inline) removeChild(item);
    } else if (item.layer) insertChild(parent, item);
    // A box that has moved further down is passed over here, and inserted when its turn comes.
    else if (next && (item === next || item === skipText(next.next))) next = skipText(item.next);
    else insertChild(parent, item, next);
  }
  if (hadText || parent.hasText) invalidateText(parent);

  // Last, since these may throw.
  for (const item of items) {
    if (!(item instanceof Marker) || item.outer === parent) continue;
    item.outer = parent;
    item.onPlace();
  }
  spans.forEach(checkSpan);
  if (isSpan(parent) && (parent.outer?.items.indexOf(parent) ?? -1) >= 0) checkSpan(parent);
}
