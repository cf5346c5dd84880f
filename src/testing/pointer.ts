import type { PointerPayload } from "../engine/events/events.js";
import { checkOptions } from "../engine/runtime/options.js";
import { visibleRect } from "../engine/tree/regions.js";
import { isWithin, pathOf, componentOf } from "../engine/tree/responder.js";
import { responderAt } from "../input/pointer/hit-test.js";
import type { Pointer } from "../input/pointer/pointer.js";
import type { Harness } from "./harness.js";
import type { AppletDriver, PointerTarget } from "./rendered-applet.js";

/** A drag moves this many pixels at a time, which is too far to count as a tap. */
const STRIDE = 10;

function pointerOf(harness: Harness, method: string): Pointer {
  const { pointer } = harness.application();
  if (pointer) return pointer;
  throw new Error(`${method} needs a <PointerProvider> in the applet, or the option { pointer: true }.`);
}

/** The middle of an element, or the place nearest to it where a finger would hit it. */
function pointOf(harness: Harness, method: string, target: PointerTarget): PointerPayload {
  if (!(target instanceof Element)) {
    const { x, y } = Object(target) as Partial<PointerPayload>;
    if (Number.isFinite(x) && Number.isFinite(y)) return target;
    throw new Error(`${method} takes an element, or a point such as { x: 10, y: 20 }.`);
  }
  const responder = harness.responderOf(target);
  if (!responder) throw new Error(`${method} got an element that is not in the applet.`);
  const places = responder.props.drawnAt?.();
  const painter = places ? componentOf(responder) : responder;
  const outwards = (start: number, length: number) =>
    Array.from({ length }, (_, step) => start + (length >> 1) + (step % 2 ? -(step + 1) / 2 : step / 2));
  for (const { x, y, width, height } of places ?? [visibleRect(responder)]) {
    for (const top of outwards(y, height)) {
      for (const left of outwards(x, width)) {
        const hit = responderAt(responder.tree, left, top);
        if (hit && isWithin(hit, painter)) return { x: left, y: top };
      }
    }
  }
  throw new Error(`${method} cannot reach ${pathOf(responder)}, which is out of view or covered.`);
}

/** The driver's methods for touch, the mouse and the wheel. */
export function createPointerDriver(
  harness: Harness,
): Pick<AppletDriver, "tap" | "drag" | "wheel" | "pointerDown" | "pointerMove" | "pointerUp"> {
  const { act, clock } = harness;
  let place = { x: 0, y: 0 };
  return {
    pointerDown(target) {
      const pointer = pointerOf(harness, "pointerDown()");
      place = pointOf(harness, "pointerDown()", target);
      act(() => pointer.down(place.x, place.y, false));
    },

    pointerMove(target) {
      const pointer = pointerOf(harness, "pointerMove()");
      place = pointOf(harness, "pointerMove()", target);
      act(() => pointer.move(place.x, place.y));
    },

    pointerUp(options) {
      checkOptions("pointerUp()", options, "cancel");
      const pointer = pointerOf(harness, "pointerUp()");
      act(() => (options?.cancel ? pointer.cancel() : pointer.up(place.x, place.y)));
    },

    tap(target, options) {
      checkOptions("tap()", options, "hold");
      const pointer = pointerOf(harness, "tap()");
      const { x, y } = pointOf(harness, "tap()", target);
      act(() => {
        pointer.down(x, y);
        if (options?.hold) clock.advance(options.hold);
        pointer.up(x, y);
      });
    },

    drag(from, ...through) {
      const pointer = pointerOf(harness, "drag()");
      const stops = through.map((target) => pointOf(harness, "drag()", target));
      let at = pointOf(harness, "drag()", from);
      act(() => {
        pointer.down(at.x, at.y, false);
        for (const to of stops) {
          const [dx, dy] = [to.x - at.x, to.y - at.y];
          const steps = Math.max(1, Math.floor(Math.hypot(dx, dy) / STRIDE));
          for (let step = 1; step <= steps; step++)
            pointer.move(at.x + (dx * step) / steps, at.y + (dy * step) / steps);
          at = to;
        }
        pointer.up(at.x, at.y);
      });
    },

    wheel(target, deltaY, deltaX = 0) {
      const pointer = pointerOf(harness, "wheel()");
      const { x, y } = pointOf(harness, "wheel()", target);
      if (!Number.isFinite(deltaX + deltaY))
        throw new Error("wheel() takes a number of pixels to scroll by.");
      act(() => pointer.wheel(x, y, deltaX, deltaY));
    },
  };
}
