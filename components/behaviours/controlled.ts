import { createSignal, untrack, useTransition, type Accessor } from "solid-js";
import { createGuard } from "../../src/index.js";

/** The props of a component that can be controlled (`value`) or keep its own state (`defaultValue`). */
export interface ValueProps<Value> {
  /** The controlled value. If you pass this prop, even as `undefined`, the value changes only when you pass a new one. Default: its own state. */
  value?: Value;
  /** The initial value, when you do not pass `value`. Default: none. */
  defaultValue?: Value;
  /** Called with the new value when the user changes it. */
  onChange?: (value: Value) => unknown;
}

/** Whether a component's `value` is as it was. Reading it can throw, once the `<Show>` around the component has closed. */
export function hasSameValue(props: { value?: unknown }, before: unknown): boolean {
  try {
    return Object.is(props.value?.valueOf(), before?.valueOf());
  } catch {
    return false;
  }
}

/**
 * Returns a component's value and its setter, for a controlled or an uncontrolled component. It is controlled if
 * `props` has a `value` key, and `undefined` then means `empty`.
 */
export function createControlled<Value, Empty = Value>(
  props: ValueProps<Value>,
  empty: Empty,
): [value: Accessor<Value | Empty>, change: (value: Value) => void] {
  return createControlledWhen(() => "value" in props, props, empty);
}

/** For a component that adapts its props, which hides whether the author gave the value. */
export function createControlledWhen<Value, Empty = Value>(
  isGiven: Accessor<boolean>,
  props: ValueProps<Value>,
  empty: Empty,
): [value: Accessor<Value | Empty>, change: (value: Value) => void] {
  const guard = createGuard("onChange");
  // Solid compiles `item() && item().name` to false where there is no item, whatever its type says.
  const takesFalse = empty === undefined || typeof empty === "boolean";
  const orEmpty = (given: Value | undefined) =>
    given === undefined || (given === false && !takesFalse) ? empty : given;
  const [own, setOwn] = createSignal<Value | Empty>(orEmpty(untrack(() => props.defaultValue)));
  const [isPending, startTransition] = useTransition();
  /** A change that the author has taken into a transition, and so cannot pass back until that ends. */
  const [held, setHeld] = createSignal<{ value: Value }>();
  let latest: object | undefined;
  let isControlled = false;

  function value(): Value | Empty {
    const given = props.value;
    isControlled ||= isGiven();
    if (!isControlled) return own();
    const change = held();
    return change ? change.value : orEmpty(given);
  }

  /** A transition begins only in a microtask. Until then, a promise from `onChange` is the one sign of it. */
  async function holdThroughTransition(change: { value: Value }, result: unknown): Promise<void> {
    latest = change;
    setHeld(result instanceof Promise || isPending() ? change : undefined);
    await Promise.resolve();
    if (latest === change && isPending()) {
      setHeld(change);
      await startTransition(() => undefined);
    }
    if (latest === change) setHeld(undefined);
  }

  function change(next: Value): void {
    if (Object.is(next, untrack(value))) return;
    if (!isControlled) setOwn(() => next);
    const before = untrack(() => props.value);
    guard(() =>
      untrack(() => {
        const result = props.onChange?.(next);
        if (isControlled && hasSameValue(props, before)) void holdThroughTransition({ value: next }, result);
        else setHeld((latest = undefined));
        return result;
      }),
    );
  }

  return [value, change];
}
