import { untrack, type JSX } from "solid-js";
import { createPrimitive } from "./primitive.js";
import type { CommonProps, ResponderProps } from "./responder-props.js";
import type { ResponderRef } from "./responder-ref.js";
import { useScope } from "./scope.js";

/** The base of every component: a box that lays out its children, takes keys and paints. */
export function Responder(props: ResponderProps): JSX.Element {
  const component = untrack(() => props.component) ?? "Responder";
  return createPrimitive(useScope(`<${component}>`), component, props, {});
}

/**
 * For a component that needs its own responder's handle and must pass it to its user's `ref` too.
 * Give the second function to the primitive as `ref`; the first then works in its props and children.
 */
export function createResponderRef(
  props: Pick<CommonProps, "ref"> = {},
): [self: () => ResponderRef, setSelf: (ref: ResponderRef) => void] {
  let captured: ResponderRef | undefined;
  const self = () => {
    if (!captured)
      throw new Error("createResponderRef: the handle was read before a responder took its setter as `ref`.");
    return captured;
  };
  const setSelf = (ref: ResponderRef) => {
    captured = ref;
    if (typeof props.ref === "function") props.ref(ref);
  };
  return [self, setSelf];
}
