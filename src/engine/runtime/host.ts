import type { DispatchProbe } from "../events/dispatcher.js";
import type { Key } from "../events/keys.js";
import type { Rect } from "../geometry/rect.js";
import type { Surface } from "../paint/brush.js";
import type { MeasureWidth } from "../text/measurer.js";
import type { Responder } from "../tree/responder.js";

export type Cancel = () => void;

/** Time, injected so that tests can own it. */
export interface Clock {
  /** Milliseconds since some fixed moment. */
  now(): number;
  setTimeout(callback: () => void, delay: number): Cancel;
  /** Calls back before the display's next frame. */
  requestFrame(callback: () => void): Cancel;
}

/** What one commit changed, for a host that mirrors the tree. */
export interface TreeChanges {
  /** Attached, detached or moved. */
  readonly moved: ReadonlySet<Responder>;
  /** With a new role, name, text or state. */
  readonly redescribed: ReadonlySet<Responder>;
  /** From the root down. */
  readonly focusPath: readonly Responder[];
}

/** Where an application runs: a page, a test, a framebuffer. */
export interface Host {
  readonly clock: Clock;
  /** Without one, nothing is painted. */
  readonly surface: Surface | undefined;
  readonly measureText: MeasureWidth;
  mirror?(changes: TreeChanges): void;
  /** Called after a frame with the rectangles that were painted. */
  present?(painted: readonly Rect[]): void;
  /** Whether a device with digits or letters is there now. Default: one is. */
  hasKeypad?(): boolean;
  /** The application has agreed to stop. */
  exit(): void;
}

/** Takes over up, down and select, for a device that has no other keys. */
export interface LinearNavigation {
  /** Offers it a key that went down or repeats. One that it takes comes back as a tap or a hold. */
  takes(key: Key, repeat: boolean): boolean;
  onTap(key: Key): void;
  onHold(key: Key): void;
  /** The focused control, if a key must pass it over because it has not been entered. */
  skippedBy(key: Key): Responder | undefined;
  /** The control around a focus target that counts as one stop. */
  stopOf(target: Responder): Responder;
  stepTo(target: Responder, backward: boolean): true;
  /** Goes on from the first or the last control of a layer. Returns whether there was anywhere to go. */
  passEdge(layer: Responder, backward: boolean): boolean;
  /** What select does now, if that is to enter a control. */
  selectLabel(): string | undefined;
}

/** What the engine needs from the library that drives it. */
export interface Reactivity {
  /** Runs `work`, holding back the effects of its writes until it returns. */
  batch<Result>(work: () => Result): Result;
  /** Whether a component or an effect is running, after which more changes may come. */
  isUpdating(): boolean;
  /** Runs `work` once the effects of the current update have run, or now if there is none. */
  afterUpdate(work: () => void): void;
}

/** Lets a test or an inspector watch the engine work. */
export interface Probe extends DispatchProbe {
  /** Around each batch, be it a dispatch, a commit or a paint. Batches nest. */
  onBatchStart?: () => void;
  onBatchEnd?: () => void;
  onKeyDown?: (key: Key, repeat: boolean) => void;
  onKeyHold?: (key: Key) => void;
  onKeyUp?: (key: Key) => void;
  /** Nobody handled the key that is down. `acted` is whether it has a default that took it. */
  onKeyDefault?: (acted: boolean) => void;
  onArrange?: (responder: Responder) => void;
  onPaint?: (responder: Responder) => void;
  onFrame?: (painted: readonly Rect[]) => void;
}
