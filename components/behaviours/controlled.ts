import { createSignal, untrack, type Accessor } from "solid-js";
import { createGuard, useScope } from "../../src/index.js";

/** State that a component keeps itself, unless it is given `value`. */
export interface ValueProps<Value> {
  /** The value to show. With it, even as `undefined`, the component changes only when you pass a new one. Default: its own state. */
  value?: Value;
  /** The value to start with, when the component keeps it itself. Default: none. */
  defaultValue?: Value;
  /** The user changed the value. */
  onChange?: (value: Value) => unknown;
}

/**
 * A component's value, controlled or not, and the function that changes it for the user. It is controlled once
 * `props` has a `value` at all, and `undefined` then means `empty`.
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
  const guard = createGuard(useScope("createControlled()").responder, "onChange");
  const initial = untrack(() => props.defaultValue);
  const [own, setOwn] = createSignal<Value | Empty>(initial === undefined ? empty : initial);
  let isControlled = false;

  function value(): Value | Empty {
    const given = props.value;
    isControlled ||= isGiven();
    if (!isControlled) return own();
    return given === undefined ? empty : given;
  }

  function change(next: Value): void {
    if (Object.is(next, untrack(value))) return;
    if (!isControlled) setOwn(() => next);
    guard(() => props.onChange?.(next));
  }

  return [value, change];
}
