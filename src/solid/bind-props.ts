import { $PROXY, createEffect, createRenderEffect } from "solid-js";
import type { EventHandler, HandlerRule } from "../events/handlers.js";
import { invalidateContent, invalidateSemantics } from "../tree/invalidation.js";
import type { Props } from "../tree/props.js";
import type { Responder } from "../tree/responder.js";
import { PROP_NAMES, setProp } from "../tree/set-prop.js";
import { EVENT_RULES } from "./event-props.js";
import { onEnd } from "./reactivity.js";
import type { ResponderRef } from "./responder-ref.js";
import type { ContentSize, KeyTable } from "./responder-props.js";

export type PropValues = Map<string, unknown>;

/** What each prop that a responder knows is for: the tree, its content's size, or a handler with this rule. */
const PURPOSES = new Map<string, "tree" | "content" | HandlerRule>([
  ...PROP_NAMES.map((name) => [name, "tree"] as const),
  ...Object.entries(EVENT_RULES),
  ["keys", { events: "key", builtIn: true }],
  ["contentSize", "content"],
]);

/** These change with every move of focus or scroll, so each has an effect of its own and the rest are not read again. */
const RESTLESS = ["y", "background", "aria"] as const;

const isCalm = (name: string) => PURPOSES.has(name) && (RESTLESS as readonly string[]).indexOf(name) < 0;

function read(props: object, name: string): unknown {
  const value = (props as Record<string, unknown>)[name];
  // Copying reads every field, so that one which changes inside a store is noticed.
  return typeof value === "object" && value && PURPOSES.get(name) === "tree"
    ? Object.assign({}, value)
    : value;
}

/**
 * A render effect whose later failures wait until the others of that update have run. An error that nothing catches
 * makes Solid drop those for good, and with them the responder's other props.
 */
function follow(bind: () => void): void {
  createRenderEffect((hasRun: boolean) => {
    try {
      bind();
    } catch (error) {
      if (!hasRun) throw error;
      createEffect(() => {
        throw error;
      });
    }
    return true;
  }, false);
}

/**
 * Keeps a responder in step with its JSX props. It reads only those that it knows, so a component can spread
 * its own into a primitive without splitting them first. `adjust` has the last word on the values.
 */
export function bindProps(
  responder: Responder,
  ref: ResponderRef,
  props: object,
  adjust?: (values: PropValues) => void,
): void {
  // A proxy is a dynamic spread, which may gain props later.
  const fixedNames = $PROXY in props ? undefined : Object.keys(props).filter(isCalm);
  let current: PropValues | undefined;
  let unregister: Map<string, () => void> | undefined;

  // One registration serves a prop for as long as it is given, so a new function does not change the order.
  function bindHandler(name: string, rule: HandlerRule, isGiven: boolean): void {
    unregister ??= new Map();
    if (name === "onRender") ref.invalidate();
    if (isGiven === unregister.has(name)) return;
    unregister.get(name)?.();
    unregister.delete(name);
    if (!isGiven) return;
    const handler: EventHandler = (event) => {
      const given = current?.get(name);
      if (name !== "keys") return given === null || (given as EventHandler)(event);
      return event.type === "key" && (given as KeyTable)[event.key]?.(event);
    };
    unregister.set(name, ref.registerHandler(rule, handler));
  }

  function apply(name: string, value: unknown): void {
    const purpose = PURPOSES.get(name);
    if (purpose === "tree") setProp(responder, name as keyof Props, value);
    else if (typeof purpose === "object") {
      const isGiven = name === "keys" ? Boolean(value) : value === null || typeof value === "function";
      bindHandler(name, purpose, isGiven);
    } else {
      responder.content = value as ContentSize | undefined;
      invalidateContent(responder);
      invalidateSemantics(responder);
    }
  }

  follow(() => {
    const before = current;
    const values: PropValues = new Map();
    for (const name of fixedNames ?? Object.keys(props).filter(isCalm)) {
      const value = read(props, name);
      if (value !== undefined) values.set(name, value);
    }
    adjust?.(values);
    current = values;

    // One bad prop must not cost the others theirs.
    const errors: unknown[] = [];
    const update = (value: unknown, name: string) => {
      try {
        if (value !== before?.get(name)) apply(name, value);
      } catch (error) {
        errors.push(error);
      }
    };
    before?.forEach((_, name) => values.has(name) || update(undefined, name));
    values.forEach(update);
    if (errors.length > 0) throw errors[0];
  });
  for (const name of RESTLESS) {
    if (!fixedNames || name in props) follow(() => setProp(responder, name, read(props, name)));
  }
  // Other responders take their handlers with them, but the root outlives an <Application>.
  if (responder === responder.tree.root) onEnd(() => unregister?.forEach((each) => each()));
}
