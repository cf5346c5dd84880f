import { createSignal, untrack, type Accessor } from "solid-js";
import type { ResponderRef } from "../../src/index.js";
import type { Source } from "./cursor.js";

export interface SlotState<Item> {
  readonly item: Item;
  readonly index: number;
  /** From the top of the view. */
  readonly top: number;
  readonly current: boolean;
}

/** A row that exists. It stays with its key for as long as that is in view. */
export interface Slot<Item> {
  readonly key: unknown;
  readonly state: Accessor<SlotState<Item>>;
  set(state: SlotState<Item>): void;
  /** Given by the row, once it is rendered. */
  row?: ResponderRef;
}

export const peek = <Item>(slot: Slot<Item>): SlotState<Item> => untrack(slot.state);

function createSlot<Item>(key: unknown, initial: SlotState<Item>): Slot<Item> {
  const [state, set] = createSignal(initial, {
    equals: (a, b) =>
      Object.is(a.item, b.item) && a.index === b.index && a.top === b.top && a.current === b.current,
  });
  return { key, state, set };
}

/** The slot that shows an item. Among equal items, the one at its index comes first. */
export function slotShowing<Item>(slots: readonly Slot<Item>[], item: Item, index: number) {
  const showing = slots.filter((slot) => Object.is(peek(slot).item, item));
  return showing.find((slot) => peek(slot).index === index) ?? showing[0];
}

/** Gives each state a slot, the one that had its key if there is one. `fresh` says that some content is new. */
export function assignSlots<Item>(
  before: readonly Slot<Item>[],
  source: Source<Item>,
  states: readonly SlotState<Item>[],
): { slots: Slot<Item>[]; fresh: boolean } {
  const spare = before.slice();
  const take = (key: unknown, index?: number) => {
    const found = spare.findIndex(
      (slot) => Object.is(slot.key, key) && (index === undefined || peek(slot).index === index),
    );
    return found < 0 ? undefined : spare.splice(found, 1)[0];
  };
  let fresh = false;
  const slots = states
    // Those that have not moved choose first, or a newcomer with an equal key would take their slot.
    .map((state) => {
      const key = source.at(state.index);
      return { state, key, unmoved: take(key, state.index) };
    })
    .map(({ state, key, unmoved }) => {
      fresh ||= !unmoved || !Object.is(peek(unmoved).item, state.item);
      const slot = unmoved ?? take(key) ?? createSlot(key, state);
      slot.set(state);
      return slot;
    });
  return { slots, fresh };
}
