import { createComputed, createMemo, createSignal, on, untrack, type Accessor } from "solid-js";
import type { Cancel } from "../../engine/runtime/host.js";
import { checkOptions } from "../../engine/runtime/options.js";
import { clamp } from "../../engine/geometry/rect.js";
import { A_COLOR, isColor } from "../../engine/tree/color.js";
import { channelsOf, type Channels } from "../../engine/tree/contrast.js";
import type { Responder } from "../../engine/tree/responder.js";
import { resolveColor } from "../../engine/tree/style.js";
import { useOuter } from "../../solid/contexts.js";
import { onEnd } from "../../solid/internals.js";
import { animate, checkTiming, mayAnimate, type Timing } from "./animate.js";

/** Only a canvas knows what every other notation means. */
function readColor({ props, tree }: Responder, name: string): Channels | undefined {
  const color = resolveColor(props.theme, name);
  const context = channelsOf(color) ? undefined : tree.stage.application.host.surface?.createContext(1, 1);
  if (!context) return channelsOf(color);
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = Array.from(context.getImageData(0, 0, 1, 1).data);
  return [red, green, blue, alpha / 255];
}

/** Each colour counts by its opacity, so that a fade from "transparent" does not pass through grey. */
function blend(from: Channels, to: Channels, progress: number): string {
  const share = clamp(progress, 0, 1);
  const [old, fresh] = [from[3] * (1 - share), to[3] * share];
  const mix = (channel: 0 | 1 | 2) =>
    Math.round((from[channel] * old + to[channel] * fresh) / (old + fresh || 1));
  const channels = `${mix(0)}, ${mix(1)}, ${mix(2)}`;
  return old + fresh > 0.999 ? `rgb(${channels})` : `rgba(${channels}, ${(old + fresh).toFixed(3)})`;
}

/** Follows a number or a colour smoothly. A new target takes over from wherever it has got to. */
export function createTween(target: Accessor<number>, timing?: Timing): Accessor<number>;
export function createTween(target: Accessor<string>, timing?: Timing): Accessor<string>;
export function createTween(
  target: Accessor<number | string>,
  timing: Timing = {},
): Accessor<number | string> {
  const outer = useOuter("createTween()");
  const { stage } = outer.tree;
  checkOptions("createTween()", timing, "duration easing");
  if (typeof target !== "function")
    throw new Error("createTween() takes an accessor, as in createTween(() => count()).");
  const [value, setValue] = createSignal(untrack(target));
  let end: Cancel | undefined;

  function wayTo(to: number | string): ((progress: number) => number | string) | undefined {
    const from = value();
    if (typeof from === "number" && typeof to === "number")
      return (progress) => from + (to - from) * progress;
    const [first, last] = [from, to].map((color) => typeof color === "string" && readColor(outer, color));
    return first && last ? (progress) => blend(first, last, progress) : undefined;
  }

  function follow(to: number | string): void {
    checkTiming("createTween()", timing);
    if (!Number.isFinite(to) && !isColor(outer, to as unknown))
      throw new Error(
        `createTween() got ${typeof to === "string" ? `"${to}"` : String(to)}. Give a finite number, or ${A_COLOR}.`,
      );
    const way = to !== value() && outer.visible && mayAnimate(stage) && wayTo(to);
    end?.();
    if (!way) return void setValue(to);
    end = animate(stage, timing, {
      onStep: (progress) => (setValue(way(progress)), outer.visible),
      onEnd: () => setValue(to),
    });
  }

  const latest = createMemo(target);
  createComputed(on(latest, follow));
  onEnd(() => end?.());
  return value;
}
