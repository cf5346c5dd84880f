import { clamp, type Channels } from "../../src/index.js";

/** A colour in OKLCH, where lightness can change while the hue looks the same. The hue is in radians. */
export interface Shade {
  readonly lightness: number;
  readonly chroma: number;
  readonly hue: number;
}

type Triple = readonly [number, number, number];

// The matrices that define Oklab (CSS Color 4).
const RGB_TO_CONES: readonly Triple[] = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const CONES_TO_LAB: readonly Triple[] = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];
const LAB_TO_CONES: readonly Triple[] = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
];
const CONES_TO_RGB: readonly Triple[] = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

const times = (matrix: readonly Triple[], [x = 0, y = 0, z = 0]: readonly number[]) =>
  matrix.map((row) => row[0] * x + row[1] * y + row[2] * z);

const toLinear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const fromLinear = (value: number) =>
  value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;

export function shadeOf([red, green, blue]: Channels): Shade {
  const linear = [red, green, blue].map((value) => toLinear(value / 255));
  const [lightness = 0, a = 0, b = 0] = times(CONES_TO_LAB, times(RGB_TO_CONES, linear).map(Math.cbrt));
  return { lightness, chroma: Math.hypot(a, b), hue: Math.atan2(b, a) };
}

/** The value nearest to `from` that passes. `to` must pass, and so must all between it and the answer. */
export function nearestPassing(from: number, to: number, passes: (value: number) => boolean): number {
  if (passes(from)) return from;
  for (let step = 0; step < 14; step++) {
    const middle = (from + to) / 2;
    if (passes(middle)) to = middle;
    else from = middle;
  }
  return to;
}

/** A shade that the screen cannot show loses chroma, and keeps its lightness and hue. */
export function hexOf({ lightness, chroma, hue }: Shade): string {
  const linear = (amount: number) => {
    const cones = times(LAB_TO_CONES, [lightness, amount * Math.cos(hue), amount * Math.sin(hue)]);
    return times(
      CONES_TO_RGB,
      cones.map((value) => value ** 3),
    );
  };
  const fits = (amount: number) => linear(amount).every((value) => value > -1e-4 && value < 1 + 1e-4);
  const bytes = linear(nearestPassing(chroma, 0, fits)).map((value) =>
    Math.round(255 * fromLinear(clamp(value, 0, 1))),
  );
  return `#${bytes.map((byte) => (256 + byte).toString(16).slice(1)).join("")}`;
}
