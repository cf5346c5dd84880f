import { clamp } from "../../../engine/geometry/rect.js";
import type { InputSink } from "../input-sink.js";
import type { Point, Size } from "../panel.js";
import type { AxisReader } from "./axes.js";
import { absoluteRole, type Capabilities } from "./capabilities.js";
import * as codes from "./event-codes.js";
import type { InputRecord } from "./input-records.js";

/** How a touch panel lies on its display, before any `rotation`. */
export interface TouchOptions {
  /** The panel's X axis runs down the display, and its Y axis across. Default: false. */
  swapXY?: boolean;
  /** Mirrors touches from left to right, after any swap. Default: false. */
  invertX?: boolean;
  /** Mirrors touches from top to bottom, after any swap. Default: false. */
  invertY?: boolean;
  /** The values of the panel's X axis at the display's two edges, as `evtest` shows them. Default: the kernel's range. */
  rangeX?: readonly [number, number];
  /** The same for its Y axis. Default: the kernel's range. */
  rangeY?: readonly [number, number];
}

export interface TouchArea {
  /** The display, in its own pixels. */
  readonly size: Size;
  readonly toScreen: (point: Point) => Point;
}

interface Contact {
  x: number;
  y: number;
  /** Tells one touch from the next. It is negative while nothing touches. */
  id: number;
}

/** Turns a touch panel or an absolute pointer into the pointer. Of several fingers, only the first counts. */
export function createTouch(
  device: Capabilities,
  axisOf: AxisReader,
  options: TouchOptions,
  { size, toScreen }: TouchArea,
  sink: InputSink,
) {
  // A panel with slots also reports its oldest finger in the plain way, unless its driver leaves that out.
  const usesSlots = () =>
    device.absolute.has(codes.ABS_MT_TRACKING_ID) &&
    device.absolute.has(codes.ABS_MT_POSITION_X) &&
    (device.absolute.has(codes.ABS_MT_SLOT) || !device.keys.has(codes.BTN_TOUCH));
  const plain: Contact = { x: 0, y: 0, id: -1 };
  const slots = new Map<number, Contact>();
  let slot = 0;
  let followed: { contact: Contact; id: number; at: Point } | undefined;
  /** The contacts that were down at the last report, and so are not new touches. */
  let known = new Map<Contact, number>();

  /** Cancels any touch and reads the axes again, since the kernel sends only the values that change. */
  function reset(): void {
    if (followed) sink.pointer()?.cancel();
    followed = undefined;
    Object.assign(plain, {
      x: axisOf(codes.ABS_X)?.value ?? plain.x,
      y: axisOf(codes.ABS_Y)?.value ?? plain.y,
      id: -1,
    });
    slot = axisOf(codes.ABS_MT_SLOT)?.value ?? slot;
    slots.forEach((contact) => (contact.id = -1));
    known.clear();
  }
  reset();

  function rangeOf(plainAxis: number, slotAxis: number): readonly [number, number] | undefined {
    const axis = axisOf(slotAxis) ?? axisOf(plainAxis);
    return axis && axis.max > axis.min ? [axis.min, axis.max + 1] : undefined;
  }
  const rangeX = options.rangeX ?? rangeOf(codes.ABS_X, codes.ABS_MT_POSITION_X);
  const rangeY = options.rangeY ?? rangeOf(codes.ABS_Y, codes.ABS_MT_POSITION_Y);

  /** With no range, the values are taken for pixels. */
  function pixelOf(value: number, range: typeof rangeX, length: number, isInverted = false): number {
    const [from, to] = range ?? [0, length];
    const pixel = clamp(Math.floor(((value - from) * length) / (to - from)), 0, length - 1);
    return isInverted ? length - 1 - pixel : pixel;
  }

  function placeOf({ x, y }: Contact): Point {
    const axes = [
      [x, rangeX],
      [y, rangeY],
    ] as const;
    const [across, down] = options.swapXY ? [axes[1], axes[0]] : axes;
    return toScreen({
      x: pixelOf(...across, size.width, options.invertX),
      y: pixelOf(...down, size.height, options.invertY),
    });
  }

  function report(): void {
    if (followed) {
      const { contact, id, at } = followed;
      if (contact.id === id) {
        const now = (followed.at = placeOf(contact));
        if (now.x !== at.x || now.y !== at.y) sink.pointer()?.move(now.x, now.y);
      } else {
        // Where it last was, since a resistive panel's reading is wrong as the finger lifts.
        followed = undefined;
        sink.pointer()?.up(at.x, at.y);
      }
    }
    const touching = (usesSlots() ? [...slots.values()] : [plain]).filter(({ id }) => id >= 0);
    const contact = followed ? undefined : touching.find((each) => known.get(each) !== each.id);
    known = new Map(touching.map((each) => [each, each.id]));
    if (!contact) return;
    followed = { contact, id: contact.id, at: placeOf(contact) };
    sink.pointer()?.down(followed.at.x, followed.at.y);
  }

  function takeAxis(code: number, value: number): void {
    if (code === codes.ABS_MT_SLOT) slot = value;
    const inSlot = slots.get(slot) ?? { ...plain, id: -1 };
    slots.set(slot, inSlot);
    if (code === codes.ABS_MT_TRACKING_ID) inSlot.id = value;
    if (code === codes.ABS_MT_POSITION_X) inSlot.x = value;
    if (code === codes.ABS_MT_POSITION_Y) inSlot.y = value;
    if (code === (device.absolute.has(codes.ABS_X) ? codes.ABS_X : codes.ABS_MT_POSITION_X)) plain.x = value;
    if (code === (device.absolute.has(codes.ABS_Y) ? codes.ABS_Y : codes.ABS_MT_POSITION_Y)) plain.y = value;
  }

  return {
    reset,
    take({ type, code, value }: InputRecord): void {
      if (type === codes.EV_ABS) takeAxis(code, value);
      if (type === codes.EV_KEY && (code === codes.BTN_TOUCH || code === codes.BTN_LEFT))
        plain.id = value ? 0 : -1;
      if (type === codes.EV_SYN && code === codes.SYN_REPORT && absoluteRole(device) === "touch") report();
    },
  };
}
