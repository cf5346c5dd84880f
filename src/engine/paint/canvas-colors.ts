// Only a canvas knows what every notation for a colour means.
import { memoize } from "../algorithms/memoize.js";
import { channelsOf } from "../tree/contrast.js";
import type { Surface } from "./brush.js";

/** Caches what a canvas says of each colour. While there is no canvas, the result is undefined. */
function createQuery<Result>(
  surface: () => Surface | undefined,
  ask: (color: string, of: Surface) => Result,
) {
  const cached = memoize((color) => ask(color, surface() as Surface));
  return (color: string) => surface() && cached(color);
}

/** Returns the function that tells whether a canvas knows a colour. Without a canvas, any will do. */
export function createColorTest(surface: () => Surface | undefined): (text: string) => boolean {
  const isKnown = createQuery(surface, (text, { context }) => {
    const before = context.fillStyle;
    const [first, second] = ["#000", "#fff"].map((earlier) => {
      context.fillStyle = earlier;
      context.fillStyle = text;
      return context.fillStyle;
    });
    context.fillStyle = before;
    return first === second;
  });
  return (text) => isKnown(text) ?? true;
}

/** Returns the function that writes any colour in hex or `rgb()`. */
export function createColorReader(surface: () => Surface | undefined): (color: string) => string {
  const read = createQuery(surface, (color, of) => {
    const context = of.createContext(1, 1);
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha = 0] = Array.from(context.getImageData(0, 0, 1, 1).data);
    return `rgba(${[red, green, blue, alpha / 255].join()})`;
  });
  return (color) => (channelsOf(color) ? color : (read(color) ?? color));
}
