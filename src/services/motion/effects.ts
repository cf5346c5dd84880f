import type { Rect } from "../../engine/geometry/rect.js";
import type { Timing } from "./animate.js";
import { checkOptions } from "../../engine/runtime/options.js";

/** How something looks before it enters, and after it exits. */
export interface MotionStyle {
  /** The opacity before entering and after exiting, from 0 to 1. Default: 1. */
  readonly opacity?: number;
  /** The offset to the right (to the left in a right-to-left layout), in pixels or as a percentage of its width. Default: 0. */
  readonly offsetX?: number | `${number}%`;
  /** The offset downwards, in pixels or as a percentage of its height. Default: 0. */
  readonly offsetY?: number | `${number}%`;
  /** The scale before entering and after exiting, from 0 to 4. Default: 1. */
  readonly scale?: number;
}

/** An enter or an exit animation. */
export interface MotionEffect extends MotionStyle, Timing {}

/** The animation for pushing a page. A pop plays it backwards. */
export interface PageTransition extends Timing {
  /** How the new page looks at the start of the transition. */
  readonly over: MotionStyle;
  /** How the old page looks at the end of the transition. Its `opacity` dims it. Default: unchanged. */
  readonly under?: MotionStyle;
}

/** A Motion effect that fades in. */
export const fade: MotionEffect = { opacity: 0, duration: 150 };
/** A Motion effect that fades in and grows from 85%. */
export const zoom: MotionEffect = { opacity: 0, scale: 0.85, duration: 160 };
/** A Motion effect that fades in and moves up by 24 pixels. */
export const rise: MotionEffect = { opacity: 0, offsetY: 24, duration: 180 };
/** A Motion effect that fades in and slides from the side. */
export const slideIn: MotionEffect = { opacity: 0, offsetX: "50%" };

/** A page transition in which the new page slides in from the side. */
export const slidePages: PageTransition = {
  over: { offsetX: "100%" },
  under: { offsetX: "-30%", opacity: 0.6 },
  duration: 240,
};
/** A page transition in which the new page slides up over the old one. */
export const coverPages: PageTransition = {
  over: { offsetY: "100%" },
  under: { opacity: 0.6 },
  duration: 240,
};
/** A page transition in which the new page fades in. */
export const fadePages: PageTransition = { over: { opacity: 0 }, duration: 160 };
/** A page transition in which the new page fades in and grows. */
export const zoomPages: PageTransition = { over: { opacity: 0, scale: 0.9 }, under: { scale: 1.1 } };

/** How a box looks when it has gone `amount` of the way, from 0 to 1. */
export function poseOf(away: MotionStyle, amount: number, { width, height }: Rect, rightToLeft = false) {
  const pixels = (length: MotionStyle["offsetX"] = 0, size: number) =>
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

export function checkAway(user: string, away: MotionStyle): void {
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
