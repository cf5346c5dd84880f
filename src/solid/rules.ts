import { createRenderEffect, onCleanup, type JSX } from "solid-js";
import type { EventType } from "../events/events.js";
import type { EventHandler, HandlerRule } from "../events/handlers.js";
import type { TracerRule } from "../events/tracers.js";
import { createMarker } from "./marker.js";

export type TracerProps = TracerRule;

/** Puts a rule on the enclosing responder while it is mounted. */
export function Tracer(props: TracerProps): JSX.Element {
  return createMarker("Tracer", ({ ref }) =>
    createRenderEffect(() => onCleanup(ref.registerTracer({ ...props }))),
  );
}

export interface HandlerProps<Type extends EventType = EventType> extends HandlerRule<Type> {
  /** Returns `true` when it has handled the event. `null` swallows the events. */
  onEvent: EventHandler<Type> | null;
}

/** Puts a handler on the enclosing responder while it is mounted. */
export function Handler<Type extends EventType>(props: HandlerProps<Type>): JSX.Element {
  return createMarker("Handler", ({ ref }) =>
    createRenderEffect(() => {
      const { events, keys, before, builtIn, onEvent } = props;
      onCleanup(ref.registerHandler({ events, keys, before, builtIn }, onEvent));
    }),
  );
}
