import { children, createMemo, createRenderEffect, createSignal, type Accessor, type JSX } from "solid-js";

/** Lets a parent learn the JSX order of its items, through any `<For>` and `<Show>` around them. */
export function createOrderedItems<Item>() {
  const itemsByElement = new WeakMap<object, Item>();
  const [elements, setElements] = createSignal<Accessor<JSX.Element[]>>(() => []);
  const items = createMemo(() =>
    elements()()
      .map((element) => (typeof element === "object" && element ? itemsByElement.get(element) : undefined))
      .filter((item) => item !== undefined),
  );
  return {
    items,
    /** An item passes the element that it returns through this. */
    add: (element: JSX.Element, item: Item): JSX.Element => {
      itemsByElement.set(element as object, item);
      return element;
    },
    /** The parent passes its children through this, inside the provider that its items read. */
    collect(given: () => JSX.Element): JSX.Element {
      const resolved = children(given);
      createRenderEffect(() => setElements(() => resolved.toArray));
      return resolved as unknown as JSX.Element;
    },
  };
}
