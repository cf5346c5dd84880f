import { $PROXY, $TRACK, untrack, useTransition } from "solid-js";
import { $RAW } from "solid-js/store";
import type { RowSource } from "../../src/index.js";
import { checkArray, readFunction } from "../behaviours/check-props.js";
import type { ListProps } from "./list-props.js";

/** What lies behind a store's proxy. Reading that makes no proxies and no signals, however many items are read. */
export const rawOf = <Value>(value: Value): Value =>
  (value as Partial<Record<typeof $RAW, Value>> | undefined)?.[$RAW] ?? value;

/** The items at one moment. A store changes in place, so each change makes a new one of these. */
export interface Source<Item> extends RowSource<Item> {
  /** For a glance at an item that may never be shown. */
  peek(index: number): Item;
  /** An item's key as its author knows it. It is tracked. */
  valueAt(index: number): unknown;
  isDisabled(index: number): boolean;
}

/** An array's or a store's items, without proxies. One subscription serves them all. */
export function trackItems<Item>(items: readonly Item[]): readonly Item[] {
  Reflect.get(items, $TRACK);
  return rawOf(items);
}

export function readSource<Item, ItemKey>(
  component: string,
  props: ListProps<Item, ItemKey>,
  groupBy: ((item: Item) => unknown) | undefined,
): Source<Item> {
  const items = props.items ?? [];
  checkArray(component, "items", items);
  const raw = trackItems(items);
  const getKey: (item: Item) => unknown = readFunction(component, "getKey", props.getKey) ?? ((item) => item);
  const isDisabled = readFunction(component, "isDisabled", props.isDisabled);
  const [isPending] = useTransition();
  /** A transition changes a store's array at once, but hides that from those who read through the proxy. */
  const isHeldBack = () => raw !== items && untrack(isPending);
  const peek = (index: number) => (isHeldBack() ? rawOf(itemAt(index)) : (raw[index] as Item));

  function itemAt(index: number): Item {
    const item = raw[index] as Item;
    // There is a hole where one push is held back and a later one is not.
    return (
      untrack(() => items[index]) ??
      (item as Partial<Record<typeof $PROXY, Item>> | undefined)?.[$PROXY] ??
      item
    );
  }

  return {
    get count() {
      if (!isHeldBack()) return raw.length;
      const length = untrack(() => items.length);
      return itemAt(length - 1) === undefined ? raw.length : length;
    },
    peek,
    itemAt,
    keyAt: (index) => rawOf(getKey(peek(index))),
    valueAt: (index) => getKey(itemAt(index)),
    isDisabled: (index) => Boolean(isDisabled?.(peek(index))),
    sectionAt: groupBy && ((index) => groupBy(peek(index))),
  };
}

/** The first item from `index` on, in steps of `by`, that is not disabled. It looks no further than `last`. */
export function firstEnabled(
  source: Source<unknown>,
  index: number,
  by: number,
  last = by * Infinity,
): number | undefined {
  for (; index >= 0 && index < source.count && (last - index) * by >= 0; index += by)
    if (!source.isDisabled(index)) return index;
  return undefined;
}
