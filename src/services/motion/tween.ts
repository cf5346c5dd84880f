import { createComputed, createMemo, createSignal, on, untrack, type Accessor } from "solid-js";
import type { Cancel } from "../../engine/runtime/host.js";
import { checkOptions } from "../../engine/runtime/options.js";
import { clamp } from "../../engine/geometry/rect.js";
import { A_COLOR, isColor } from "../../engine/tree/color.js";
import { channelsOf, type Channels } from "../../engine/tree/contrast.js";
import { resolveColor } from "../../engine/tree/style.js";
import { useOuter } from "../../solid/contexts.js";
import { onDispose } from "../../solid/internals.js";
import { animate, checkTiming, mayAnimate, type Timing } from "./animate.js";

/** Each colour counts by its opacity, so that a fade from "transparent" does not pass through grey. */
function blend(from: Channels, to: Channels, progress: number): string {
  const share = clamp(progress, 0, 1);
  const [old, fresh] = [from[3] * (1 - share), to[3] * share];
  const mix = (channel: 0 | 1 | 2) =>
    Math.round((from[channel] * old + to[channel] * fresh) / (old + fresh || 1));
  const channels = `${mix(0)}, ${mix(1)}, ${mix(2)}`;
  return old + fresh > 0.999 ? `rgb(${channels})` : `rgba(${channels}, ${(old + fresh).toFixed(3)})`;
}

/** Returns an accessor that animates towards a number or a colour. If the target changes midway, it continues from its current value. */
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

  function interpolatorTo(to: number | string): ((progress: number) => number | string) | undefined {
    const from = value();
    if (typeof from === "number" && typeof to === "number") {
      // An overshoot must not make a size negative, which would be an error.
      const least = from >= 0 && to >= 0 ? 0 : -Infinity;
      return (progress) => Math.max(least, from + (to - from) * progress);
    }
    const [first, last] = [from, to].map((color) =>
      channelsOf(outer.tree.hooks.toRgb(resolveColor(outer.props.theme, String(color)))),
    );
    return first && last ? (progress) => blend(first, last, progress) : undefined;
  }

  function follow(to: number | string): void {
    checkTiming("createTween()", timing);
    const shown = typeof to === "string" ? `"${to}"` : String(to);
    if (!Number.isFinite(to) && !isColor(outer, to))
      throw new Error(`createTween() got ${shown}. Give a finite number, or ${A_COLOR}.`);
    const interpolate = to !== value() && outer.visible && mayAnimate(stage) && interpolatorTo(to);
    end?.();
    if (!interpolate) return void setValue(to);
    end = animate(stage, timing, {
      onStep: (progress) => (setValue(interpolate(progress)), outer.visible),
      onDispose: () => setValue(to),
    });
  }

  const latest = createMemo(target);
  createComputed(on(latest, follow));
  onDispose(() => end?.());
  return value;
}
