import type { JSX } from "solid-js";
import type { EventType } from "../engine/events/events.js";
import type { EventHandler, HandlerRule } from "../engine/events/handlers.js";
import type { TracerRule } from "../engine/events/tracers.js";
import { componentOf } from "../engine/tree/responder.js";
import { createMarker } from "./marker.js";

export type TracerProps = TracerRule;

/** Sets which children of the enclosing responder receive an event, while it is mounted. */
export function Tracer(props: TracerProps): JSX.Element {
  return createMarker("Tracer", () => {
    const rule = { ...props };
    return (outer) => outer.tree.stage.application.dispatcher.tracers.register(componentOf(outer), rule);
  });
}

export interface HandlerProps<Type extends EventType = EventType> extends HandlerRule<Type> {
  /** The handler. Return `true` to mark the event as handled. Pass `null` instead of a function to block the event. */
  onEvent: EventHandler<Type> | null;
}

/** Adds an event handler to the enclosing responder, while it is mounted. */
export function Handler<Type extends EventType>(props: HandlerProps<Type>): JSX.Element {
  return createMarker("Handler", () => {
    const { events, keys, before, builtIn, onEvent } = props;
    const rule = { events, keys, before, builtIn };
    return (outer) =>
      outer.tree.stage.application.dispatcher.handlers.register(componentOf(outer), rule, onEvent);
  });
}
