import { controlAround } from "../../engine/focus/targets.js";
import { HOLD_DELAY } from "../../engine/runtime/keypad.js";
import type { PointerPayload, ResponderEvent } from "../../engine/events/events.js";
import type { Application } from "../../engine/runtime/application.js";
import type { Cancel } from "../../engine/runtime/host.js";
import { frontLayer } from "../../engine/tree/layer-order.js";
import { layerOf, Tier, type Responder } from "../../engine/tree/responder.js";
import { goBack, isField, sendKey } from "../send-key.js";
import { createFling } from "./fling.js";
import { responderAt } from "./hit-test.js";
import { pan, type Axis } from "./pan.js";

/** A pointer that strays no further than this from where it went down still taps. */
const SLOP = 8;

/** A swipe that goes back begins within this share of the screen's width from its start side, and crosses the other. */
const EDGE = 0.08;
const SWIPE = 0.25;

export const POINTER_EVENTS = ["pointer-down", "pointer-up", "tap", "drag", "wheel"] as const;

/** Takes one finger or a mouse, in the screen's pixels. */
export interface Pointer {
  /** Pass false as `isFinger` for a mouse, whose drags do not fling. */
  down(x: number, y: number, isFinger?: boolean): void;
  /** Returns whether the applet had a use for the move. */
  move(x: number, y: number): boolean;
  up(x: number, y: number): void;
  cancel(): void;
  /** Returns whether the applet had a use for it. */
  wheel(x: number, y: number, deltaX: number, deltaY: number): boolean;
}

interface Gesture {
  readonly start: PointerPayload;
  last: PointerPayload;
  readonly isFinger: boolean;
  /** All its events go there, wherever the pointer is by then. Beside the front layer there is none. */
  readonly target: Responder | undefined;
  /** The front layer when it began. The gesture does nothing once another layer is in front. */
  readonly layer: Responder;
  readonly cancelHold: Cancel;
  mayTap: boolean;
  axis?: Axis;
  /** A handler has taken a move, or this scroller has. */
  takenBy?: "handler" | Responder;
}

/** Turns a pointer's downs, moves and ups into events, and gives unhandled ones their defaults. */
export function createPointer(application: Application, onField: (field: Responder) => void): Pointer {
  const { tree, dispatcher, lifecycle, keypad, focus, host } = application;
  const fling = createFling(application);
  let gesture: Gesture | undefined;

  const isAwake = () => !lifecycle.suspended && !lifecycle.closing;
  const isLive = ({ layer }: Gesture) => isAwake() && frontLayer(tree) === layer;
  const send = (event: ResponderEvent, target: Responder | undefined) =>
    application.hostEvent(() => dispatcher.distribute(tree.root, event, target)) === "handled";

  function targetAt(x: number, y: number): Responder | undefined {
    application.batch(() => application.flushLayout());
    return responderAt(tree, x, y);
  }

  function takeFocus(control: Responder | undefined): void {
    if (control?.props.focusable && !control.focused && layerOf(control)?.focused)
      application.hostEvent(() => focus.request(control));
  }

  /** Sends an event. If a handler takes it and moves no focus, the control there gets focus. */
  function offer(event: ResponderEvent, target: Responder | undefined): boolean {
    const { focusTarget } = tree;
    const isHandled = send(event, target);
    const control = isHandled && tree.focusTarget === focusTarget ? controlAround(target) : undefined;
    // Scrolling a field's text must not bring up a keyboard.
    if (event.type !== "drag" || !control?.props.textInput) takeFocus(control);
    return isHandled;
  }

  function tap({ start, target, layer }: Gesture): void {
    const tier = (target && layerOf(target))?.layer?.tier ?? Tier.base;
    // A tap asks for something as select does, so a dialog that follows it is no surprise.
    keypad.strays.end();
    keypad.strays.note("select", undefined);
    if (offer({ type: "tap", ...start }, target)) return;
    const control = controlAround(target);
    const onActivate = control?.props.onActivate;
    if (!target && layer.props.backdrop) application.hostEvent(() => goBack(application));
    // The softkeys press real keys, each of which is an event of its own.
    if (onActivate) return tier === Tier.softkeys ? onActivate() : application.hostEvent(onActivate);
    takeFocus(control);
    if (!control?.focused) return;
    if (isField(control)) return onField(control);
    if (tree.focusTarget === control) application.hostEvent(() => sendKey(tree.root, "select"));
  }

  /** A long press gives a control focus without pressing it, so that a softkey can then act on it. */
  function hold(held: Gesture): void {
    const control = controlAround(held.target);
    if (!isLive(held) || !control?.props.focusable || control.props.textInput) return;
    held.mayTap = false;
    takeFocus(control);
    if (control.focused) send({ type: "key-hold", key: "select", repeat: false }, undefined);
  }

  function isBackSwipe({ start, last, axis, takenBy, layer }: Gesture): boolean {
    const { width } = tree.root.bounds;
    const along = ({ x }: PointerPayload) => (layer.props.rightToLeft ? width - x : x) / width;
    return axis === "x" && !takenBy && along(start) <= EDGE && along(last) - along(start) >= SWIPE;
  }

  function end(cancelled: boolean): void {
    const ended = gesture;
    gesture = undefined;
    if (!ended) return;
    const { last, target, axis, takenBy } = ended;
    ended.cancelHold();
    send({ type: "pointer-up", ...last, cancelled }, target);
    if (cancelled || !isLive(ended)) return;
    if (ended.mayTap) tap(ended);
    else if (isBackSwipe(ended)) application.hostEvent(() => goBack(application));
    else if (axis && typeof takenBy === "object" && ended.isFinger && !application.skipsAnimation) {
      // A key may have moved on meanwhile, which the list must not run away from.
      let { commit } = tree;
      let { focusTarget } = tree;
      fling.start((distance) => {
        const isUndisturbed = commit === tree.commit || focusTarget === tree.focusTarget;
        const goesOn =
          isLive(ended) && isUndisturbed && pan(application, takenBy, axis, -distance) === takenBy;
        ({ commit, focusTarget } = tree);
        return goesOn;
      });
    }
  }

  function move(x: number, y: number): boolean {
    if (!gesture) return false;
    const moving = gesture;
    const point = { x: Math.floor(x), y: Math.floor(y) };
    const [deltaX, deltaY] = [point.x - moving.last.x, point.y - moving.last.y];
    if (moving.axis ? deltaX === 0 && deltaY === 0 : Math.hypot(deltaX, deltaY) <= SLOP)
      return moving.takenBy !== undefined;
    const axis = (moving.axis ??= Math.abs(deltaX) > Math.abs(deltaY) ? "x" : "y");
    moving.last = point;
    moving.mayTap = false;
    moving.cancelHold();
    if (!isLive(moving)) return false;
    fling.note(point[axis]);
    // A list lets go of the row that was touched once it has scrolled away.
    const target = typeof moving.takenBy === "object" ? moving.takenBy : moving.target;
    if (offer({ type: "drag", ...point, deltaX, deltaY, axis }, target)) moving.takenBy = "handler";
    else if (target && moving.takenBy !== "handler")
      moving.takenBy = pan(application, target, axis, -(axis === "x" ? deltaX : deltaY)) ?? moving.takenBy;
    return moving.takenBy !== undefined;
  }

  return {
    down(x, y, isFinger = true) {
      end(true);
      if (!isAwake()) return;
      if (lifecycle.stopped) application.hostEvent(() => lifecycle.setStopped(false));
      focus.stay();
      const start = { x: Math.floor(x), y: Math.floor(y) };
      const began: Gesture = {
        start,
        last: start,
        isFinger,
        target: targetAt(start.x, start.y),
        layer: frontLayer(tree),
        cancelHold: host.clock.setTimeout(() => hold(began), HOLD_DELAY),
        // A touch that stops a list is not meant for the row that happens to be there.
        mayTap: !fling.stop(),
      };
      gesture = began;
      if (!offer({ type: "pointer-down", ...start }, began.target)) return;
      began.takenBy = "handler";
      began.cancelHold();
    },
    move,
    up(x, y) {
      move(x, y);
      end(false);
    },
    cancel() {
      fling.stop();
      end(true);
    },
    wheel(x, y, deltaX, deltaY) {
      if (!isAwake()) return false;
      fling.stop();
      const point = { x: Math.floor(x), y: Math.floor(y) };
      const target = targetAt(point.x, point.y);
      if (send({ type: "wheel", ...point, deltaX, deltaY }, target)) return true;
      const [axis, by] =
        Math.abs(deltaX) > Math.abs(deltaY) ? (["x", deltaX] as const) : (["y", deltaY] as const);
      // A trackpad's smallest moves are less than a pixel.
      return (
        target !== undefined && pan(application, target, axis, Math.round(by) || Math.sign(by)) !== undefined
      );
    },
  };
}
