import { createEffect, createMemo, createSignal, on, untrack, type Accessor } from "solid-js";
import type { CurrentRow } from "../../src/index.js";
import { createControlled } from "../behaviours/controlled.js";
import type { ListProps } from "./list-props.js";
import { findKeys, successor, positionOf, type ItemPosition } from "./locate.js";
import { firstEnabled, rawOf, type Source } from "./source.js";

/** The current item. */
export interface Place extends ItemPosition, CurrentRow {
  /** The user stops on a disabled row only where the rows around it could not be seen otherwise. */
  readonly isDisabled: boolean;
  /** It came to be current because the item that `value` names was removed. */
  readonly replacesRemoved: boolean;
  /** Goes up when nothing that stood around the current item is left, as with the results of a new search. */
  readonly generation: number;
  /** The list was following its end, and has a new one. */
  readonly hasNewEnd: boolean;
}

export type Cursor<Item> = ReturnType<typeof createCursor<Item, unknown>>;

/** Keeps track of the current item by its key, while `items` and `value` change. */
export function createCursor<Item, ItemKey>(
  props: ListProps<Item, ItemKey>,
  source: Accessor<Source<Item>>,
  guard: (callback: () => unknown) => void,
) {
  const [value, change] = createControlled<ItemKey, undefined>(props, undefined);
  const wanted = createMemo(() => rawOf(value()));
  const [recheck, requestRecheck] = createSignal(undefined, { equals: false });
  /** The last move, which counts once `value` agrees. Its index saves a search, and tells items with equal keys apart. */
  let request: { key: unknown; index: number; offset: CurrentRow["offset"] } | undefined;
  /** It outlasts an empty list, so that a reload comes back to the same item. */
  let last: { place: Place; value: unknown } | undefined;
  let showsEnd = true;
  const [wasEntered, setEntered] = createSignal(false);
  /** Until it has a value or has had focus, a list stays at its top. */
  const isUntouchedWith = (key: unknown) => key === undefined && !wasEntered() && !props.followEnd;

  function locate(keys: Source<Item>, key: unknown): Place {
    const isUntouched = isUntouchedWith(key);
    const was = isUntouched ? undefined : last?.place;
    const asked = request && Object.is(request.key, key) ? request : undefined;
    if (asked) request = undefined;
    const own = key === undefined && !asked ? [] : [key];
    const sought = was ? [...own, was.key, ...was.after, ...was.before] : own;
    const edge = props.followEnd ? keys.count - 1 : 0;
    const start = asked?.index ?? was?.index ?? edge;
    const found = sought.length > 0 ? findKeys(keys, start, sought) : new Map<unknown, number>();
    const named = own.length > 0 ? found.get(key) : undefined;
    const nearest = named ?? (was ? successor(was, found, keys.count) : edge);
    const staysPut =
      (asked && named !== undefined) ||
      (was?.isDisabled && Object.is(keys.keyAt(nearest), was.key)) ||
      (props.followEnd && nearest === edge);
    const index = staysPut
      ? nearest
      : (firstEnabled(keys, nearest, 1) ?? firstEnabled(keys, nearest, -1) ?? nearest);
    const moved = named !== undefined && (asked !== undefined || !Object.is(key, was?.key));
    const held = was !== undefined && Object.is(key, last?.value) && (key === undefined || key === was.key);
    const followed = held && !moved && Boolean(props.followEnd) && showsEnd;
    const place = {
      ...positionOf(keys, index),
      isDisabled: keys.isDisabled(index),
      moved: moved || isUntouched || index !== nearest,
      offset: asked?.offset ?? (isUntouched ? Infinity : undefined),
      replacesRemoved: held && (!found.has(was.key) || index !== nearest),
      generation:
        (last?.place.generation ?? 0) +
        Number(was ? found.size === 0 : !Object.is(keys.keyAt(index), last?.place.key)),
      hasNewEnd: followed && was.after.length === 0 && index < keys.count - 1,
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
    // Tracked, since a store can change these without changing the array.
    keys.valueAt(found.index);
    props.isDisabled?.(keys.itemAt(found.index));
    return found;
  });

  const report = (index: number) => guard(() => change(source().valueAt(index) as ItemKey));

  function moveTo(index: number, offset?: CurrentRow["offset"]): void {
    const key = source().keyAt(index);
    request = { key, index, offset };
    if (Object.is(key, wanted())) requestRecheck();
    else report(index);
  }

  createEffect(
    on(place, (now) => {
      if (now?.hasNewEnd) moveTo(source().count - 1, -Infinity);
      else if (now?.replacesRemoved) report(now.index);
    }),
  );

  return {
    source,
    place,
    /** Asks for another item to be current. A controlled list may refuse. */
    moveTo,
    isUntouched: () => isUntouchedWith(wanted()),
    onFocus: () => void setEntered(true),
    /** A list follows its end only while the foot of the last row shows. */
    setShowsEnd: (shows: boolean) => void (showsEnd = shows),
  };
}
