interface Format {
  readonly bits: number;
  /** For colour: whether red has the highest bits. A grey format has none. */
  readonly redIsHigh?: boolean;
  /** The high byte of a word comes first, or the leftmost pixel has the highest bits of its byte. */
  readonly highFirst?: boolean;
  /** Zero is white. */
  readonly inverted?: boolean;
  /** A byte holds eight pixels from the top down. */
  readonly paged?: boolean;
}

/** The colour formats have the kernel's DRM names, which list the channels from the highest bits of a little-endian pixel down. */
const FORMATS: Record<PixelFormat, Format> = {
  rgb565: { bits: 16, redIsHigh: true },
  bgr565: { bits: 16, redIsHigh: false },
  rgb888: { bits: 24, redIsHigh: true },
  bgr888: { bits: 24, redIsHigh: false },
  xrgb8888: { bits: 32, redIsHigh: true },
  xbgr8888: { bits: 32, redIsHigh: false },
  "rgb565-msb": { bits: 16, redIsHigh: true, highFirst: true },
  gray8: { bits: 8 },
  gray4: { bits: 4 },
  "gray4-msb": { bits: 4, highFirst: true },
  gray2: { bits: 2 },
  "gray2-msb": { bits: 2, highFirst: true },
  mono10: { bits: 1 },
  "mono10-msb": { bits: 1, highFirst: true },
  mono01: { bits: 1, inverted: true },
  "mono01-msb": { bits: 1, inverted: true, highFirst: true },
  "mono-pages": { bits: 1, paged: true },
};

/** How a display holds a pixel. */
export type PixelFormat =
  | "rgb565"
  | "bgr565"
  | "rgb888"
  | "bgr888"
  | "xrgb8888"
  | "xbgr8888"
  | "rgb565-msb"
  | "gray8"
  | "gray4"
  | "gray4-msb"
  | "gray2"
  | "gray2-msb"
  | "mono10"
  | "mono10-msb"
  | "mono01"
  | "mono01-msb"
  | "mono-pages";

export const PIXEL_FORMATS = Object.keys(FORMATS) as PixelFormat[];

export const bitsPerPixel = (format: PixelFormat): number => FORMATS[format].bits;

export const bytesPerRow = (width: number, format: PixelFormat): number =>
  Math.ceil((width * bitsPerPixel(format)) / 8);

/** The pixels that share a byte, and so can only be sent together. */
export function cellOf(format: PixelFormat): { width: number; height: number } {
  const { bits, paged } = FORMATS[format];
  return paged ? { width: 1, height: 8 } : { width: Math.ceil(8 / bits), height: 1 };
}

export function checkedFormat(name: unknown): PixelFormat {
  const format = PIXEL_FORMATS.find((known) => known === String(name).toLowerCase());
  if (format) return format;
  throw new Error(
    `The pixel format ${JSON.stringify(name)} is unknown. Give one of ${PIXEL_FORMATS.join(", ")}.`,
  );
}

/** The nearest grey from 0 to `white`. Dithering would fray the edges of text. */
function greyAt(rgba: Uint8ClampedArray, at: number, white: number): number {
  const luma = 77 * (rgba[at] ?? 0) + 150 * (rgba[at + 1] ?? 0) + 29 * (rgba[at + 2] ?? 0);
  return Math.round((luma * white) / (256 * 255));
}

function encodeGreys(rgba: Uint8ClampedArray, width: number, format: PixelFormat): Buffer {
  const { bits, highFirst, inverted, paged } = FORMATS[format];
  const height = rgba.length / 4 / width;
  const rowBytes = bytesPerRow(width, format);
  const encoded = Buffer.alloc(
    paged ? width * Math.ceil(height / 8) : rowBytes * height,
    inverted ? 0xff : 0,
  );
  const white = (1 << bits) - 1;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const to = paged ? (y >> 3) * width + x : y * rowBytes + ((x * bits) >> 3);
      const shift = (paged ? y : x * bits) & 7;
      const grey = greyAt(rgba, (y * width + x) * 4, white);
      encoded[to] = (encoded[to] ?? 0) ^ (grey << (highFirst ? 8 - bits - shift : shift));
    }
  }
  return encoded;
}

// These two loops have no branches, because the first frame runs one of them before V8 has optimised it.

function pack16(pixels: Int32Array, words: Uint16Array, redShift: number): void {
  for (let at = 0; at < pixels.length; at++) {
    const bgr = pixels[at] ?? 0;
    words[at] =
      (((bgr >> 3) & 0x1f) << redShift) | ((bgr >> 5) & 0x7e0) | (((bgr >> 19) & 0x1f) << (11 - redShift));
  }
}

/** The fourth byte is 255, because some drivers take it for opacity. */
function pack32(pixels: Int32Array, words: Int32Array, redShift: number): void {
  for (let at = 0; at < pixels.length; at++) {
    const bgr = pixels[at] ?? 0;
    words[at] = ((bgr & 0xff) << redShift) | (bgr & 0xff00) | ((bgr & 0xff0000) >> redShift) | (0xff << 24);
  }
}

function withoutFourthBytes(bytes: Buffer): Buffer {
  const length = (bytes.length / 4) * 3;
  for (let to = 0; to < length; to++) bytes[to] = bytes[to + Math.floor(to / 3)] ?? 0;
  return bytes.subarray(0, length);
}

/** Turns rows of a canvas's R, G, B, A bytes into a display's. Each row, or page of eight, starts on a new byte. */
export function encodePixels(rgba: Uint8ClampedArray, width: number, format: PixelFormat): Buffer {
  const { bits, redIsHigh, highFirst } = FORMATS[format];
  if (redIsHigh === undefined) return encodeGreys(rgba, width, format);
  // Signed, since V8 allocates a number for each unsigned value above 2³¹, which is every opaque pixel.
  const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  const words = bits === 16 ? new Uint16Array(pixels.length) : new Int32Array(pixels.length);
  if (words instanceof Uint16Array) pack16(pixels, words, redIsHigh ? 11 : 0);
  else pack32(pixels, words, redIsHigh ? 16 : 0);
  const encoded = Buffer.from(words.buffer);
  if (bits === 24) return withoutFourthBytes(encoded);
  return highFirst ? encoded.swap16() : encoded;
}

/** Changes R, G, B, A bytes to the colours that a display of this format shows for them. */
export function reduceColors(rgba: Uint8ClampedArray, format: PixelFormat): void {
  const { bits } = FORMATS[format];
  const white = 2 ** bits - 1;
  const keep = (at: number, kept: number) => {
    const high = (rgba[at] ?? 0) & (0xff00 >> kept);
    rgba[at] = high | (high >> kept);
  };
  for (let at = 0; at < rgba.length; at += 4) {
    if (bits <= 8) rgba.fill((greyAt(rgba, at, white) * 255) / white, at, at + 3);
    if (bits === 16) [5, 6, 5].forEach((kept, channel) => keep(at + channel, kept));
    rgba[at + 3] = 255;
  }
}
