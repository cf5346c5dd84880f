import type { EventType, ResponderEvent, ScrollState } from "../engine/events/events.js";
import type { EventHandler, HandlerRule } from "../engine/events/handlers.js";
import type { TracerRule } from "../engine/events/tracers.js";
import type { FocusDirection } from "../engine/focus/spatial.js";
import type { Rect } from "../engine/geometry/rect.js";

/** Moves focus within a responder, or within the front layer. Each returns whether anything moved. */
export interface FocusMoves {
  /** Does what an arrow key does: goes to the nearest control that way, or scrolls towards it. */
  moveFocus(direction: FocusDirection): boolean;
  /** Goes to the next control in JSX order. With `wrap`, the first follows the last. */
  focusNext(options?: { wrap?: boolean }): boolean;
  /** Goes to the previous control in JSX order. With `wrap`, the last precedes the first. */
  focusPrevious(options?: { wrap?: boolean }): boolean;
}

/** What `ref` and `useResponder()` give. Its properties are reactive, except `screenBounds`, `scrollParent`, `layer` and `isOnlyControl`. */
export interface ResponderRef extends FocusMoves {
  /** Focus is on it or inside it, and its layer is in front. */
  readonly focused: boolean;
  /** Neither it nor an ancestor is hidden. */
  readonly visible: boolean;
  /** Neither it nor an ancestor within its layer is disabled. */
  readonly enabled: boolean;
  /** Its rectangle in its parent, before scrolling. */
  readonly bounds: Rect;
  /** Its rectangle on the screen at this moment. */
  readonly screenBounds: Rect;
  /** How far it has scrolled, and through how much. */
  readonly scroll: ScrollState;
  /** Its text is cut short by an ellipsis. */
  readonly truncated: boolean;
  /** The nearest responder around it that scrolls. */
  readonly scrollParent: ResponderRef | undefined;
  /** The window, dialog or other layer that it is in. */
  readonly layer: ResponderRef;
  /** Focus has nowhere to go in its layer but into it. */
  readonly isOnlyControl: boolean;

  /** Asks for focus, on it or on the control inside it that last had it, and scrolls that into view. */
  focus(): void;
  /** Makes it the child that has focus whenever its parent has, until focus moves to another. It takes focus from nothing else. */
  preferFocus(): void;
  /** Scrolls its content. An axis that is left out stays. Returns whether anything moved. */
  scrollTo(offset: { x?: number; y?: number }): boolean;
  /** Scrolls the containers around it until it shows. */
  scrollIntoView(): void;
  /** Brings its layer to the front. */
  toFront(): void;
  /** Sends its layer to the back, but not behind the layer in whose JSX it stands. */
  toBack(): void;
  /** Repaints it, or a rectangle of it, for state that is not reactive. */
  invalidate(rect?: Rect): void;

  /** Sends an event to this responder alone. Returns whether it was handled. */
  invoke(event: ResponderEvent): boolean;
  /** Sends an event to this responder and on by the tracers. Returns whether it was handled. */
  distribute(event: ResponderEvent): boolean;
  /** Adds a rule, which wins over earlier ones. Returns the function that removes it. */
  registerTracer(rule: TracerRule): () => void;
  /** Adds a handler, which runs before earlier ones; null swallows the events. Returns the function that removes it. */
  registerHandler<Type extends EventType>(
    rule: HandlerRule<Type>,
    handler: EventHandler<Type> | null,
  ): () => void;
}
