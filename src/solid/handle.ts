import type { EventType, ResponderEvent, ScrollState } from "../engine/events/events.js";
import type { EventHandler, HandlerRule } from "../engine/events/handlers.js";
import type { TracerRule } from "../engine/events/tracers.js";
import type { FocusDirection } from "../engine/focus/spatial.js";
import { roundOut, type Rect } from "../engine/geometry/rect.js";
import { rememberChild } from "../engine/focus/memory.js";
import { adjacentTarget } from "../engine/focus/targets.js";
import { textOverflowOf } from "../engine/tree/text-lines.js";
import { scrollersAround } from "../engine/scroll/scrolling.js";
import type { Application } from "../engine/runtime/application.js";
import { scrollStateOf } from "../engine/runtime/notifier.js";
import { cssFont } from "../engine/text/font.js";
import { invalidatePaint } from "../engine/tree/invalidation.js";
import { toBack, toFront } from "../engine/tree/layer-order.js";
import { rectWithin } from "../engine/tree/regions.js";
import { layerOf, type Responder } from "../engine/tree/responder.js";
import { fontOf } from "../engine/tree/style.js";
import type { ResponderRef } from "./responder-ref.js";
import { createWatcher, type Watchable } from "./watch.js";

const FOCUSED: Watchable<boolean> = { aspects: ["focus"], read: (responder) => responder.focused };
const VISIBLE: Watchable<boolean> = { aspects: ["state"], read: (responder) => responder.visible };
const ENABLED: Watchable<boolean> = { aspects: ["state"], read: (responder) => responder.enabled };
const BOUNDS: Watchable<Rect> = { aspects: ["bounds"], read: (responder) => responder.bounds };
const SCROLL: Watchable<ScrollState> = { aspects: ["scroll"], read: scrollStateOf };
const TRUNCATED: Watchable<boolean> = {
  aspects: ["bounds", "text", "state"],
  read: (responder) => textOverflowOf(responder) > 0,
};
const FONT: Watchable<string> = {
  aspects: ["text", "state"],
  read: (responder) => cssFont(fontOf(responder)),
};

declare module "../engine/tree/responder.js" {
  interface Responder {
    handle?: Handle;
    /** The inner part that scrolls, for which a component such as a window answers. */
    scrollingPart?: Responder;
  }
}

/** A handle is made when somebody first asks for it. */
export const handleOf = (responder: Responder): Handle =>
  (responder.handle ??= new Handle(responder, responder.tree.stage.application));

export const responderOf = (handle: ResponderRef | undefined): Responder | undefined =>
  handle instanceof Handle ? handle.responder : undefined;

/** The `ResponderRef` of one responder. */
class Handle implements ResponderRef {
  private watcher: ReturnType<typeof createWatcher> | undefined;

  constructor(
    readonly responder: Responder,
    private readonly application: Application,
  ) {}

  get focused(): boolean {
    return this.watch(FOCUSED);
  }

  get visible(): boolean {
    return this.watch(VISIBLE);
  }

  get enabled(): boolean {
    return this.watch(ENABLED);
  }

  get bounds(): Rect {
    return this.laidOut().watch(BOUNDS);
  }

  get screenBounds(): Rect {
    return rectWithin(this.laidOut().responder);
  }

  get scroll(): ScrollState {
    return this.laidOut().scroller().watch(SCROLL);
  }

  get truncated(): boolean {
    return this.laidOut().watch(TRUNCATED);
  }

  get scrollParent(): ResponderRef | undefined {
    const [scroller] = scrollersAround(this.responder);
    return scroller && handleOf(scroller);
  }

  get layer(): ResponderRef {
    return handleOf(layerOf(this.responder) ?? this.responder.tree.base);
  }

  get isOnlyControl(): boolean {
    const { responder } = this;
    const layer = layerOf(responder) ?? responder;
    return !adjacentTarget(responder, layer, true) && !adjacentTarget(responder, layer, false);
  }

  /** Makes the running computation follow the font that text inherits here. */
  trackFont(): void {
    this.watch(FONT);
  }

  preferFocus(): void {
    const { responder } = this;
    if (responder.outer) rememberChild(responder.outer, responder);
  }

  focus(): void {
    this.change(() => this.application.focus.request(this.responder));
  }

  moveFocus(direction: FocusDirection): boolean {
    return this.change(() => this.application.navigation.move(this.responder, direction));
  }

  focusNext({ wrap = false } = {}): boolean {
    return this.change(() => this.application.navigation.step(this.responder, false, wrap));
  }

  focusPrevious({ wrap = false } = {}): boolean {
    return this.change(() => this.application.navigation.step(this.responder, true, wrap));
  }

  scrollTo({ x, y }: { x?: number; y?: number }): boolean {
    const { responder } = this.laidOut().scroller();
    if (isNaN(x ?? 0) || isNaN(y ?? 0)) throw new Error("scrollTo() got NaN. Give numbers of pixels.");
    return this.change(() =>
      this.application.navigation.scroll(responder, x ?? responder.scrollX, y ?? responder.scrollY),
    );
  }

  scrollIntoView(): void {
    this.change(() => this.application.navigation.show(this.laidOut().responder));
  }

  toFront(): void {
    this.change(() => toFront(layerOf(this.responder) ?? this.responder.tree.base));
  }

  toBack(): void {
    this.change(() => toBack(layerOf(this.responder) ?? this.responder.tree.base));
  }

  invalidate(rect?: Rect): void {
    this.change(() => invalidatePaint(this.responder, rect && roundOut(rect)));
  }

  invoke(event: ResponderEvent): boolean {
    return this.change(() => this.application.dispatcher.invoke(this.responder, event) === "handled");
  }

  distribute(event: ResponderEvent): boolean {
    return this.change(() => this.application.dispatcher.distribute(this.responder, event) === "handled");
  }

  registerTracer(rule: TracerRule): () => void {
    return this.application.dispatcher.tracers.register(this.responder, rule);
  }

  registerHandler<Type extends EventType>(
    rule: HandlerRule<Type>,
    handler: EventHandler<Type> | null,
  ): () => void {
    return this.application.dispatcher.handlers.register(this.responder, rule, handler);
  }

  private watch<Value>(watchable: Watchable<Value>): Value {
    return (this.watcher ??= createWatcher(this.responder))(watchable);
  }

  private change<Result>(work: () => Result): Result {
    return this.application.batch(work);
  }

  private laidOut(): this {
    if (this.responder.attached && this.application.mayNeedLayout)
      this.change(() => this.application.flushLayout());
    return this;
  }

  private scroller(): Handle {
    const { props, scrollingPart } = this.responder;
    return props.scroll || !scrollingPart ? this : handleOf(scrollingPart);
  }
}
