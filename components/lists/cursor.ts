import { $TRACK, createEffect, createMemo, createSignal, on, untrack } from "solid-js";
import { createStrictMemo } from "../../src/index.js";
import { createControlled } from "../behaviours/controlled.js";
import { readFunction } from "../behaviours/function-prop.js";
import { checkArray } from "./check-array.js";
import type { ListProps } from "./list-props.js";
import { findKeys, successor, takeBearings, type Bearings, type Keys } from "./locate.js";

/** The items at one moment. A store changes in place, so each change makes a new one of these. */
export interface Source<Item> extends Keys {
  item(index: number): Item;
}

/** The current item. */
export interface Place extends Bearings {
  /** The user or the author moved here; otherwise the items changed around it. */
  readonly moved: boolean;
  /** Where in the view its top should lie, if that was asked for. */
  readonly offset?: number;
  /** It came to be current because the item that `value` names was removed. */
  readonly inherited: boolean;
  /** Goes up when nothing that stood around the current item is left, as with the results of a new search. */
  readonly generation: number;
  /** The list was following its end, and has a new one. */
  readonly outrun: boolean;
}

export type Cursor<Item> = ReturnType<typeof createCursor<Item, unknown>>;

function readSource<Item, ItemKey>(component: string, props: ListProps<Item, ItemKey>): Source<Item> {
  const items = props.items ?? [];
  checkArray(component, "items", items);
  // One subscription serves a whole store, however long it is.
  Reflect.get(items, $TRACK);
  const getKey: (item: Item) => unknown = readFunction(component, "getKey", props.getKey) ?? ((item) => item);
  const item = (index: number) => items[index] as Item;
  return { count: items.length, item, at: (index) => getKey(item(index)) };
}

/** Keeps track of the current item by its key, while `items` and `value` change. */
export function createCursor<Item, ItemKey>(
  component: string,
  props: ListProps<Item, ItemKey>,
  guard: (callback: () => unknown) => void,
) {
  const [value, change] = createControlled<ItemKey, undefined>(props, undefined);
  const wanted = createMemo(value);
  const source = createStrictMemo(() => readSource(component, props));
  const [recheck, requestRecheck] = createSignal(undefined, { equals: false });
  /** The last move, which counts once `value` agrees. It spares the search, and tells equal keys apart. */
  let request: { key: unknown; index: number; offset?: number } | undefined;
  /** It outlasts an empty list, so that a reload comes back to the same item. */
  let last: { place: Place; value: unknown } | undefined;
  let showsEnd = true;

  function locate(keys: Keys, key: unknown): Place {
    const was = last?.place;
    const asked = request && Object.is(request.key, key) ? request : undefined;
    if (asked) request = undefined;
    const own = key === undefined && !asked ? [] : [key];
    const sought = was ? [...own, was.key, ...was.after, ...was.before] : own;
    const edge = props.followEnd ? keys.count - 1 : 0;
    const start = asked?.index ?? was?.index ?? edge;
    const found = sought.length > 0 ? findKeys(keys, start, sought) : new Map<unknown, number>();
    const named = own.length > 0 ? found.get(key) : undefined;
    const index = named ?? (was ? successor(was, found, keys.count) : edge);
    const moved = named !== undefined && (asked !== undefined || !Object.is(key, was?.key));
    const held = was !== undefined && Object.is(key, last?.value) && (key === undefined || key === was.key);
    const followed = held && !moved && Boolean(props.followEnd) && showsEnd;
    const place = {
      ...takeBearings(keys, index),
      moved,
      offset: asked?.offset,
      inherited: held && !found.has(was.key),
      generation: was ? was.generation + Number(found.size === 0) : 0,
      outrun: followed && was.after.length === 0 && index < keys.count - 1,
    };
    last = { place, value: key };
    return place;
  }

  const place = createMemo(() => {
    const keys = source();
    const key = wanted();
    recheck();
    if (keys.count === 0) return undefined;
    const found = untrack(() => locate(keys, key));
    // Tracked, since a store can change an item's key without changing the array.
    keys.at(found.index);
    return found;
  });

  function moveTo(index: number, offset?: number): void {
    const key = source().at(index);
    request = { key, index, offset };
    if (Object.is(key, wanted())) requestRecheck();
    else guard(() => change(key as ItemKey));
  }

  createEffect(
    on(place, (now) => {
      if (now?.outrun) moveTo(source().count - 1, -Infinity);
      else if (now?.inherited) guard(() => change(now.key as ItemKey));
    }),
  );

  return {
    source,
    place,
    /** Asks for another item to be current. A controlled list may refuse. */
    moveTo,
    /** A list follows its end only while the foot of the last row shows. */
    setShowsEnd: (shows: boolean) => void (showsEnd = shows),
  };
}
