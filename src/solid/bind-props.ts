import { createRenderEffect, onCleanup } from "solid-js";
import type { EventHandler } from "../events/handlers.js";
import { invalidateContent } from "../tree/invalidation.js";
import type { Responder } from "../tree/responder.js";
import { isProp, setProp } from "../tree/set-prop.js";
import { ruleOfEventProp } from "./event-props.js";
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
    }
  }

  createRenderEffect(() => {
    const before = current;
    const values: Values = {};
    for (const name of Object.keys(props)) {
      if (isProp(name) || name === "keys" || name === "contentSize" || ruleOfEventProp(name)) {
        values[name] = (props as Values)[name];
      }
    }
    adjust?.(values);
    current = values;
    for (const name in before) if (!(name in values)) apply(name, undefined);
    for (const name in values) if (values[name] !== before[name]) apply(name, values[name]);
  });

  // Other responders take their handlers with them, but the root outlives an <Application>.
  if (responder === responder.tree.root)
    onCleanup(() => Object.values(unregister ?? {}).forEach((each) => each?.()));
}
