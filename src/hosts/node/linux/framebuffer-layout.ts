import { readFileSync, type Stats } from "node:fs";
import { join } from "node:path";
import { bytesPerPixel, checkedFormat, PIXEL_FORMATS, type PixelFormat } from "./pixel-formats.js";

export interface FramebufferOptions {
  /** Such as `/dev/fb1`. An ordinary file may stand in for it. */
  path: string;
  /** Default: by the device's depth, `rgb565`, `rgb888` or `xrgb8888`. */
  format?: PixelFormat;
  /** Bytes from one row to the next. Default: the device's, or for a file no padding. */
  stride?: number;
}

/** In the display's own pixels. */
export interface WantedSize {
  readonly width?: number;
  readonly height?: number;
}

export interface Layout extends Required<WantedSize> {
  readonly format: PixelFormat;
  readonly stride: number;
  /** The byte at which the first visible pixel stands. */
  readonly start: number;
}

export type Description = ReturnType<typeof readDescription>;

/** Where the kernel describes a device, whatever name or link it was opened by. */
export const sysfsFolderOf = ({ rdev }: Pick<Stats, "rdev">): string =>
  `/sys/dev/char/${(rdev >> 8) & 0xfff}:${(rdev & 0xff) | ((rdev >>> 12) & 0xfff00)}`;

/** What sysfs says of a framebuffer, or undefined if the folder describes none. */
export function readDescription(folder: string) {
  function read(name: string): string {
    try {
      return readFileSync(join(folder, name), "utf8").trim();
    } catch {
      return "";
    }
  }
  const numbers = (text: string) => (text.match(/\d+/g) ?? []).map(Number);
  const [bits] = numbers(read("bits_per_pixel"));
  const [virtualWidth, virtualHeight] = numbers(read("virtual_size"));
  if (!bits || !virtualWidth || !virtualHeight) return undefined;

  // The virtual size may hold several pages. `mode` is empty unless it was set through sysfs.
  const sizes = new Set((read("mode") || read("modes")).match(/\d+x\d+/g));
  const [width = Infinity, height = Infinity] = sizes.size === 1 ? numbers([...sizes].join()) : [];
  const [x = 0, y = 0] = numbers(read("pan"));
  return {
    bits,
    x,
    y,
    width: Math.min(width, virtualWidth - x),
    height: Math.min(height, virtualHeight - y),
    stride: Number(read("stride")) || (virtualWidth * bits) / 8,
  };
}

function formatOf({ path, format: given }: FramebufferOptions, bits: number | undefined): PixelFormat {
  const format = given === undefined ? undefined : checkedFormat(given);
  if (bits === undefined) {
    if (format) return format;
    throw new Error(
      `The system does not describe ${path} as a framebuffer. Check the path, or give its pixel format: ${PIXEL_FORMATS.join(", ")}.`,
    );
  }
  const fitting = PIXEL_FORMATS.filter((each) => bytesPerPixel(each) * 8 === bits);
  if (!fitting[0]) {
    throw new Error(
      `${path} has ${bits} bits per pixel, and only 16, 24 and 32 can be written. Change it with \`fbset -fb ${path} -depth 16\`, or in the driver's settings.`,
    );
  }
  if (!format || fitting.includes(format)) return format ?? fitting[0];
  throw new Error(
    `${path} has ${bits} bits per pixel, which ${format} has not. Give ${fitting.join(" or ")}.`,
  );
}

export function layoutOf(options: FramebufferOptions, wanted: WantedSize, device: Description): Layout {
  const format = formatOf(options, device?.bits);
  const { width = device?.width, height = device?.height } = wanted;
  if (!width || !height) throw new Error(`The system does not know the size of ${options.path}. Give it.`);
  if (device && (width > device.width || height > device.height)) {
    throw new Error(
      `${width}x${height} pixels do not fit on ${options.path}. Give ${device.width}x${device.height} or less.`,
    );
  }
  const rowBytes = width * bytesPerPixel(format);
  const stride = options.stride ?? device?.stride ?? rowBytes;
  if (!Number.isInteger(stride) || stride < rowBytes) {
    throw new Error(
      `A stride of ${stride} cannot hold ${width} pixels of ${format}. Give it in bytes, ${rowBytes} or more.`,
    );
  }
  return {
    format,
    width,
    height,
    stride,
    start: device ? device.y * stride + device.x * bytesPerPixel(format) : 0,
  };
}
