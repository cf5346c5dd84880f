import type { EventType, ResponderEvent, ScrollState } from "../events/events.js";
import type { EventHandler, HandlerRule } from "../events/handlers.js";
import { selectsType } from "../events/selector.js";
import type { TracerRule } from "../events/tracers.js";
import type { FocusDirection } from "../focus/spatial.js";
import { roundOut, type Rect } from "../geometry/rect.js";
import { paddingX } from "../layout/box.js";
import type { Application } from "../runtime/application.js";
import { scrollStateOf } from "../runtime/notifier.js";
import { TextBlock } from "../text/text-block.js";
import { invalidatePaint } from "../tree/invalidation.js";
import { toBack, toFront } from "../tree/layer-order.js";
import { rectWithin } from "../tree/regions.js";
import { layerOf, type Responder } from "../tree/responder.js";
import type { ResponderRef } from "./responder-ref.js";
import { createWatcher, type Watchable } from "./watch.js";

const FOCUSED: Watchable<boolean> = { aspects: ["focus"], read: (responder) => responder.focused };
const VISIBLE: Watchable<boolean> = { aspects: ["state"], read: (responder) => responder.visible };
const ENABLED: Watchable<boolean> = { aspects: ["state"], read: (responder) => responder.enabled };
const BOUNDS: Watchable<Rect> = { aspects: ["bounds"], read: (responder) => responder.bounds };
const SCROLL: Watchable<ScrollState> = { aspects: ["scroll"], read: scrollStateOf };
const TEXT_OVERFLOW: Watchable<number> = {
  aspects: ["bounds", "text", "state"],
  read: (responder) =>
    responder.visible && responder.content instanceof TextBlock
      ? responder.content.overflowAt(responder.bounds.width - paddingX(responder))
      : 0,
};

/** The `ResponderRef` of one responder. */
export class Handle implements ResponderRef {
  /** The inner part that scrolls, for which a component such as a window answers. */
  scrollingPart: Handle | undefined;
  private watcher: ReturnType<typeof createWatcher> | undefined;

  constructor(
    private readonly responder: Responder,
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
    return this.textOverflow > 0;
  }

  /** How many pixels of its text an ellipsis stands for. */
  get textOverflow(): number {
    return this.laidOut().watch(TEXT_OVERFLOW);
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
    const { handlers } = this.application.dispatcher;
    const unregister = handlers.register(this.responder, rule, handler);
    if (!selectsType(rule, "render")) return unregister;
    const repaint = () => {
      this.responder.rendersItself = handlers.has(this.responder, "render");
      this.invalidate();
    };
    repaint();
    return () => {
      unregister();
      repaint();
    };
  }

  private watch<Value>(watchable: Watchable<Value>): Value {
    return (this.watcher ??= createWatcher(this.responder, this.application.notifier))(watchable);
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
    return this.responder.props.scroll ? this : (this.scrollingPart ?? this);
  }
}
