import { createRenderEffect } from "solid-js";
import type { EventHandler } from "../events/handlers.js";
import { invalidateContent, invalidateSemantics } from "../tree/invalidation.js";
import type { Responder } from "../tree/responder.js";
import { isProp, setProp } from "../tree/set-prop.js";
import { ruleOfEventProp } from "./event-props.js";
import { onEnd } from "./reactivity.js";
import type { ResponderRef } from "./responder-ref.js";
import type { ContentSize, KeyTable } from "./responder-props.js";

type Values = Record<string, unknown>;

/**
 * Keeps a responder in step with its JSX props. It reads only those that it knows, so a component can spread
 * its own into a primitive without splitting them first. `adjust` has the last word on the values.
 */
export function bindProps(
  responder: Responder,
  ref: ResponderRef,
  props: object,
  adjust?: (values: Values) => void,
): void {
  let current: Values = {};
  let unregister: Record<string, (() => void) | undefined> | undefined;

  // One registration serves a prop for as long as it is given, so a new function does not change the order.
  function bindHandler(name: string, isGiven: boolean): void {
    unregister ??= {};
    if (name === "onRender") ref.invalidate();
    if (isGiven === (unregister[name] !== undefined)) return;
    unregister[name]?.();
    const rule = ruleOfEventProp(name);
    if (!isGiven) unregister[name] = undefined;
    else if (rule) {
      unregister[name] = ref.registerHandler(
        rule,
        (event) => current[name] === null || (current[name] as EventHandler)(event),
      );
    } else {
      unregister[name] = ref.registerHandler({ events: "key", builtIn: true }, (event) =>
        (current[name] as KeyTable)[event.key]?.(event),
      );
    }
  }

  function apply(name: string, value: unknown): void {
    if (isProp(name)) setProp(responder, name, value);
    else if (name === "keys") bindHandler(name, Boolean(value));
    else if (name !== "contentSize") bindHandler(name, value === null || typeof value === "function");
    else {
      responder.content = value as ContentSize | undefined;
      invalidateContent(responder);
      invalidateSemantics(responder);
    }
  }

  createRenderEffect(() => {
    const before = current;
    const values: Values = {};
    for (const name of Object.keys(props)) {
      if (isProp(name) || name === "keys" || name === "contentSize" || ruleOfEventProp(name)) {
        const value = (props as Values)[name];
        // Copying reads every field, so that one which changes inside a store is noticed.
        values[name] = isProp(name) && typeof value === "object" && value ? { ...value } : value;
      }
    }
    adjust?.(values);
    current = values;
    // One bad prop must not cost the others theirs.
    const errors: unknown[] = [];
    for (const name in { ...before, ...values }) {
      try {
        if (values[name] !== before[name]) apply(name, values[name]);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  });

  // Other responders take their handlers with them, but the root outlives an <Application>.
  if (responder === responder.tree.root)
    onEnd(() => Object.values(unregister ?? {}).forEach((each) => each?.()));
}
