import { createSignal } from "solid-js";
import type { ResponderRef } from "../../src/index.js";
import type { Source } from "./cursor.js";

export interface SlotState<Item> {
  readonly item: Item;
  readonly index: number;
  /** From the top of the view. */
  readonly top: number;
  readonly current: boolean;
}

/** A row that exists. It stays with its key for as long as that is in view. Each field is a signal of its own. */
export class Slot<Item> implements SlotState<Item> {
  /** Given by the row, once it is rendered. */
  row?: ResponderRef;
  /** Given by the row. It follows the row's height and not its position, which changes with every scroll. */
  trackHeight?: () => unknown;
  private readonly signals;

  constructor(
    readonly key: unknown,
    /** What it was last set to, which is not reactive. */
    public state: SlotState<Item>,
  ) {
    const { item, index, top, current } = state;
    /* eslint-disable solid/reactivity -- the getters below read them */
    this.signals = {
      item: createSignal(item, { equals: Object.is }),
      index: createSignal(index),
      top: createSignal(top),
      current: createSignal(current),
    };
    /* eslint-enable solid/reactivity */
  }

  get item(): Item {
    return this.signals.item[0]();
  }

  get index(): number {
    return this.signals.index[0]();
  }

  get top(): number {
    return this.signals.top[0]();
  }

  get current(): boolean {
    return this.signals.current[0]();
  }

  set(state: SlotState<Item>): void {
    const { signals, state: before } = this;
    this.state = state;
    if (!Object.is(state.item, before.item)) signals.item[1](() => state.item);
    if (state.index !== before.index) signals.index[1](state.index);
    if (state.top !== before.top) signals.top[1](state.top);
    if (state.current !== before.current) signals.current[1](state.current);
  }
}

/** The slot that shows an item. Among equal items, the one at its index comes first. */
export function slotShowing<Item>(slots: readonly Slot<Item>[], item: Item, index: number) {
  let equal: Slot<Item> | undefined;
  for (const slot of slots) {
    if (!Object.is(slot.state.item, item)) continue;
    if (slot.state.index === index) return slot;
    equal ??= slot;
  }
  return equal;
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
      (slot) => Object.is(slot.key, key) && (index === undefined || slot.state.index === index),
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
      fresh ||= !unmoved || !Object.is(unmoved.state.item, state.item);
      const slot = unmoved ?? take(key) ?? new Slot(key, state);
      slot.set(state);
      return slot;
    });
  return { slots, fresh };
}
