// Only a canvas knows what every notation for a colour means.
import { channelsOf } from "../tree/contrast.js";
import type { Surface } from "./brush.js";

const MOST_REMEMBERED = 256;

/** Asks a canvas whether it knows a colour. Without a canvas, any will do. */
export function createColorTest(surface: () => Surface | undefined): (text: string) => boolean {
  let known: string | undefined;
  return (text) => {
    const context = surface()?.context;
    if (!context || text === known) return true;
    const before = context.fillStyle;
    const [first, second] = ["#000", "#fff"].map((earlier) => {
      context.fillStyle = earlier;
      context.fillStyle = text;
      return context.fillStyle;
    });
    context.fillStyle = before;
    if (first === second) known = text;
    return first === second;
  };
}

/** Returns the function that writes any colour in hex or `rgb()`. */
export function createColorReader(surface: () => Surface | undefined): (color: string) => string {
  const known = new Map<string, string>();
  return (color) => {
    const context = !known.has(color) && !channelsOf(color) && surface()?.createContext(1, 1);
    if (context) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      context.fillStyle = color;
      context.fillRect(0, 0, 1, 1);
      const [red, green, blue, alpha = 0] = Array.from(context.getImageData(0, 0, 1, 1).data);
      known.set(color, `rgba(${[red, green, blue, alpha / 255].join()})`);
    }
    return known.get(color) ?? color;
  };
}
