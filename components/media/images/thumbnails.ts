import { createContext } from "solid-js";
import type { Drawable, EncodedImage, Size } from "../../../src/index.js";

/** A decoded picture, which may be smaller than its file says. */
export interface Decoded {
  readonly drawable: Drawable;
  readonly natural: Size;
}

/** Shrunken pictures by their source, the one that was used longest ago first. */
type Thumbnails = Map<unknown, Decoded>;

/** A list offers this, so that a row which comes back into view finds its picture. It ends with the list. */
export const ThumbnailsContext = /* @__PURE__ */ createContext<Thumbnails>();

const MOST_BYTES = 4_000_000;
/** What an entry costs besides its pixels. */
const OVERHEAD = 4000;

const tokens = new WeakMap<object, object>();

/** A token stands in for a file's bytes, so that the cache does not keep those alive. */
function keyOf(source: EncodedImage): unknown {
  if (typeof source === "string") return source;
  if (!tokens.has(source)) tokens.set(source, {});
  return tokens.get(source);
}

export const findThumbnail = (cache: Thumbnails, source: EncodedImage): Decoded | undefined =>
  cache.get(keyOf(source));

export function keepThumbnail(cache: Thumbnails, source: EncodedImage, decoded: Decoded): void {
  cache.delete(keyOf(source));
  cache.set(keyOf(source), decoded);
  let bytes = 0;
  for (const [key, { drawable }] of Array.from(cache).reverse()) {
    bytes += OVERHEAD + 4 * drawable.width * drawable.height + (typeof key === "string" ? key.length : 0);
    if (bytes > MOST_BYTES) cache.delete(key);
  }
}
