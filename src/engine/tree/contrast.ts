import { memoize } from "../algorithms/memoize.js";

/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
export type Channels = readonly [red: number, green: number, blue: number, alpha: number];

/** Parses a hex or `rgb()` colour into its red, green, blue and opacity. */
export const channelsOf = /* @__PURE__ */ memoize((color): Channels | undefined => {
  const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(color)?.[1];
  const parts = hex
    ? hex
        .match(hex.length > 4 ? /../g : /./g)
        ?.map((part, at) => parseInt(part.repeat(2).slice(0, 2), 16) / (at < 3 ? 1 : 255))
    : /^rgba?\([\d\s.,/]+\)$/i
        .exec(color)?.[0]
        .match(/[\d.]+/g)
        ?.map(Number);
  const [red, green = 0, blue = 0, alpha = 1] = parts ?? [];
  return red === undefined ? red : [red, green, blue, alpha];
});

function luminanceOf([red, green, blue]: Channels): number {
  const linear = (value: number) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG 2's contrast ratio, from 1 to 21, of two colours in hex or `rgb()`. For any other it is NaN. */
export function contrastOf(first: string, second: string): number {
  const [a = NaN, b = NaN] = [first, second]
    .map(channelsOf)
    .map((channels) => channels && luminanceOf(channels) + 0.05);
  return Math.max(a, b) / Math.min(a, b);
}
