import type { Accessor } from "solid-js";
import { createControlledWhen } from "../../behaviours/controlled.js";

export interface CheckedProps {
  /** Whether it is on. With it, even as `undefined`, the component changes only when you pass a new one. Default: its own state. */
  checked?: boolean;
  /** Whether it starts on, when it keeps its own state. Default: false. */
  defaultChecked?: boolean;
  /** The user turned it on or off. */
  onChange?: (checked: boolean) => unknown;
}

export function createChecked(props: CheckedProps): [checked: Accessor<boolean>, toggle: () => void] {
  const [checked, change] = createControlledWhen(
    () => "checked" in props,
    {
      get value() {
        return props.checked;
      },
      get defaultValue() {
        return props.defaultChecked;
      },
      get onChange() {
        return props.onChange;
      },
    },
    false,
  );
  return [checked, () => change(!checked())];
}
