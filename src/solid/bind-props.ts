import type { EventHandler, HandlerRule } from "../engine/events/handlers.js";
import { invalidateContent, invalidatePaint, invalidateSemantics } from "../engine/tree/invalidation.js";
import type { Props } from "../engine/tree/props.js";
import type { Responder } from "../engine/tree/responder.js";
import { PROP_NAMES, setProp } from "../engine/tree/set-prop.js";
import { EVENT_RULES } from "./event-props.js";
import type { ContentSize, KeyTable } from "./responder-props.js";

export type PropSource = Readonly<Record<string, unknown>>;

declare module "../engine/tree/responder.js" {
  interface Responder {
    /** Its `keys` prop, from which linear navigation learns what it needs. */
    keyTable?: KeyTable;
  }
}

const KEYS_RULE: HandlerRule = { events: "key", builtIn: true };

/** What each prop that a responder knows is for: the tree, its content's size, or a handler with this rule. */
const PURPOSES = new Map<string, "tree" | "content" | HandlerRule>([
  ...PROP_NAMES.map((name) => [name, "tree"] as const),
  ...Object.entries(EVENT_RULES),
  ["keys", KEYS_RULE],
  ["contentSize", "content"],
]);
// These come from the providers, and must not be taken from a component's own props of the same name.
for (const name of ["theme", "words", "rightToLeft", "marqueeOffset", "isDuplicate"]) PURPOSES.delete(name);

/** A primitive's props and then, through `rest`, those of the components that it stands for. */
export function sourcesOf(props: unknown, sources: PropSource[] = []): PropSource[] {
  if (Array.isArray(props)) for (const each of props) sourcesOf(each, sources);
  else if (props) {
    sources.push(props as PropSource);
    sourcesOf((props as PropSource)["rest"], sources);
  }
  return sources;
}

/**
 * Keeps a responder in step with its JSX props, each time that `update` is called. It reads only those that it knows,
 * so a component can pass its own on without splitting them first.
 */
export class PropBinding {
  private values = new Map<string, unknown>();
  private unregister: Map<string, () => void> | undefined;

  constructor(private readonly responder: Responder) {}

  /** A later source wins, except for `keys`, which are the innermost component's own. Styles by state are merged. */
  update(sources: readonly PropSource[]): void {
    const before = this.values;
    const values = new Map<string, unknown>();
    for (let index = sources.length, source; (source = sources[--index]);) {
      for (const name of Object.keys(source)) {
        if (!PURPOSES.has(name)) continue;
        const outer = values.get(name);
        const isMerged = outer && name.endsWith("Style");
        if (outer !== undefined && name !== "keys" && !isMerged) continue;
        const value = source[name];
        if (value !== undefined) values.set(name, isMerged ? Object.assign({}, value, outer) : value);
      }
    }
    this.values = values;

    // One bad prop must not cost the others theirs.
    let failure: { error: unknown } | undefined;
    const apply = (value: unknown, name: string) => {
      try {
        this.apply(name, value, before.get(name));
      } catch (error) {
        failure ??= { error };
      }
    };
    before.forEach((_, name) => values.has(name) || apply(undefined, name));
    values.forEach(apply);
    if (failure) throw failure.error;
  }

  private apply(name: string, value: unknown, before: unknown): void {
    const { responder } = this;
    const purpose = PURPOSES.get(name);
    // An object may be a store's, which changes in place.
    if (value === before && (purpose !== "tree" || typeof value !== "object")) return;
    if (purpose === "tree") setProp(responder, name as keyof Props, value);
    else if (typeof purpose === "object") this.bindHandler(name, purpose, value);
    else {
      responder.content = value as ContentSize | undefined;
      invalidateContent(responder);
      invalidateSemantics(responder);
    }
  }

  /** One registration serves a prop for as long as it is given, so a new function does not change the order. */
  private bindHandler(name: string, rule: HandlerRule, value: unknown): void {
    const { responder } = this;
    const isGiven = rule === KEYS_RULE ? Boolean(value) : value === null || typeof value === "function";
    const unregister = (this.unregister ??= new Map<string, () => void>());
    if (name === "onRender") invalidatePaint(responder);
    if (rule === KEYS_RULE) responder.keyTable = value as KeyTable | undefined;
    if (isGiven === unregister.has(name)) return;
    unregister.get(name)?.();
    unregister.delete(name);
    if (!isGiven) return;
    const handler: EventHandler = (event) => {
      const given = this.values.get(name);
      if (rule !== KEYS_RULE) return given === null || (given as EventHandler)(event);
      return event.type === "key" && (given as KeyTable)[event.key]?.(event);
    };
    unregister.set(
      name,
      responder.tree.stage.application.dispatcher.handlers.register(responder, rule, handler),
    );
  }
}
