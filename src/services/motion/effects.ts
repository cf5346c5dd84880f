import type { Rect } from "../../engine/geometry/rect.js";
import type { Timing } from "./animate.js";
import { checkOptions } from "../../engine/runtime/options.js";

/** How something looks while it is away: it comes from this, and goes to it. */
export interface Away {
  /** Default: 1. */
  readonly opacity?: number;
  /** Towards the end side, in pixels or as a percentage of its width. Default: 0. */
  readonly offsetX?: number | `${number}%`;
  /** Downwards, in pixels or as a percentage of its height. Default: 0. */
  readonly offsetY?: number | `${number}%`;
  /** Default: 1. */
  readonly scale?: number;
}

/** An enter or an exit animation. */
export interface MotionEffect extends Away, Timing {}

/** A push, which a pop plays backwards. */
export interface PageTransition extends Timing {
  /** Where the page on top comes from. */
  readonly over: Away;
  /** Where the page beneath goes. Its `opacity` dims it. Default: nowhere. */
  readonly under?: Away;
}

export const fade: MotionEffect = { opacity: 0, duration: 150 };
export const zoom: MotionEffect = { opacity: 0, scale: 0.85, duration: 160 };
export const rise: MotionEffect = { opacity: 0, offsetY: 24, duration: 180 };
export const slideIn: MotionEffect = { opacity: 0, offsetX: "50%" };

export const slidePages: PageTransition = {
  over: { offsetX: "100%" },
  under: { offsetX: "-30%", opacity: 0.6 },
  duration: 240,
};
export const coverPages: PageTransition = {
  over: { offsetY: "100%" },
  under: { opacity: 0.6 },
  duration: 240,
};
export const fadePages: PageTransition = { over: { opacity: 0 }, duration: 160 };
export const zoomPages: PageTransition = { over: { opacity: 0, scale: 0.9 }, under: { scale: 1.1 } };

/** How a box looks when it has gone `amount` of the way, from 0 to 1. */
export function poseOf(away: Away, amount: number, { width, height }: Rect, rightToLeft = false) {
  const pixels = (length: Away["offsetX"] = 0, size: number) =>
    Math.round(amount * (typeof length === "number" ? length : (parseFloat(length) * size) / 100));
  const between = (value = 1) => Math.max(0, 1 + (value - 1) * amount);
  return {
    x: pixels(away.offsetX, width) * (rightToLeft ? -1 : 1),
    y: pixels(away.offsetY, height),
    opacity: Math.min(1, between(away.opacity)),
    scale: between(away.scale),
  };
}

export type Pose = ReturnType<typeof poseOf>;

export function checkAway(user: string, away: Away): void {
  const isLength = (length: unknown) => Number.isFinite(length) || /^-?\d*\.?\d+%$/.test(String(length));
  const { opacity = 1, scale = 1, offsetX = 0, offsetY = 0 } = away;
  if (
    typeof away === "object" &&
    opacity >= 0 &&
    scale >= 0 &&
    scale <= 4 &&
    isLength(offsetX) &&
    isLength(offsetY)
  )
    return checkOptions(user, away, "opacity offsetX offsetY scale duration easing");
  throw new Error(
    `${user} got ${JSON.stringify(away)}. Give an effect such as \`fade\`, or { opacity, offsetX, offsetY, scale }.`,
  );
}
