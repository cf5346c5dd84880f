/** By the kernel's DRM names, which list the channels from the highest bits of a little-endian pixel down. */
const FORMATS = {
  rgb565: { bytes: 2, redIsHigh: true },
  bgr565: { bytes: 2, redIsHigh: false },
  rgb888: { bytes: 3, redIsHigh: true },
  bgr888: { bytes: 3, redIsHigh: false },
  xrgb8888: { bytes: 4, redIsHigh: true },
  xbgr8888: { bytes: 4, redIsHigh: false },
} as const;

/** How a framebuffer holds a pixel. */
export type PixelFormat = keyof typeof FORMATS;

export const PIXEL_FORMATS = Object.keys(FORMATS) as PixelFormat[];

export const bytesPerPixel = (format: PixelFormat): number => FORMATS[format].bytes;

export function checkedFormat(name: string): PixelFormat {
  const format = PIXEL_FORMATS.find((known) => known === name.toLowerCase());
  if (format) return format;
  throw new Error(
    `The pixel format ${JSON.stringify(name)} is unknown. Give one of ${PIXEL_FORMATS.join(", ")}.`,
  );
}

/** Turns a canvas's R, G, B, A bytes into a framebuffer's. */
export function encodePixels(rgba: Uint8ClampedArray, format: PixelFormat): Buffer {
  const { bytes, redIsHigh } = FORMATS[format];
  // Some drivers take the fourth byte for opacity.
  const encoded = Buffer.alloc((rgba.length / 4) * bytes, 0xff);
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += bytes) {
    const high = rgba[redIsHigh ? from : from + 2] ?? 0;
    const green = rgba[from + 1] ?? 0;
    const low = rgba[redIsHigh ? from + 2 : from] ?? 0;
    if (bytes === 2) {
      encoded[to] = ((green & 0x1c) << 3) | (low >> 3);
      encoded[to + 1] = (high & 0xf8) | (green >> 5);
    } else {
      encoded[to] = low;
      encoded[to + 1] = green;
      encoded[to + 2] = high;
    }
  }
  return encoded;
}
