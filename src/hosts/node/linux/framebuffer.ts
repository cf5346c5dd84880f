import { closeSync, writeSync } from "node:fs";
import { deviceError, openDevice } from "./device.js";
import {
  layoutOf,
  readDescription,
  sysfsFolderOf,
  type FramebufferOptions,
  type Layout,
  type WantedSize,
} from "./framebuffer-layout.js";
import { bytesPerPixel, encodePixels } from "./pixel-formats.js";

export type Framebuffer = ReturnType<typeof createFramebuffer>;

function createFramebuffer(path: string, descriptor: number, layout: Layout) {
  const { width, height, format, stride, start } = layout;
  const rowBytes = width * bytesPerPixel(format);
  /** What each row was last given. */
  const shown: (Buffer | undefined)[] = [];

  function write(bytes: Buffer, row: number): void {
    try {
      for (let done = 0; done < bytes.length;) {
        const written = writeSync(descriptor, bytes, done, bytes.length - done, start + row * stride + done);
        if (written === 0) throw new Error("it takes no more bytes.");
        done += written;
      }
    } catch (error) {
      throw deviceError("framebuffer", path, error);
    }
  }

  /** Takes whole rows of R, G, B, A from `top` down, and writes those that differ from what is there. */
  function show(rgba: Uint8ClampedArray, top: number): void {
    const encoded = encodePixels(rgba, format);
    const count = encoded.length / rowBytes;
    const rows = (from: number, to: number) => encoded.subarray(from * rowBytes, to * rowBytes);
    const differs = (row: number) => !shown[top + row]?.equals(rows(row, row + 1));
    for (let first = 0; first < count; first++) {
      if (!differs(first)) continue;
      let end = first + 1;
      // Rows share a write only where no padding lies between them.
      while (stride === rowBytes && end < count && differs(end)) end++;
      write(rows(first, end), top + first);
      for (let row = first; row < end; row++)
        rows(row, row + 1).copy((shown[top + row] ??= Buffer.alloc(rowBytes)));
      first = end - 1;
    }
  }

  return {
    width,
    height,
    show,
    /** Leaves it black, since a picture that stayed would look like an applet that hangs. */
    close(): void {
      try {
        if (shown.length > 0) show(new Uint8ClampedArray(width * height * 4), 0);
      } catch {
        // A display that has gone needs no clearing.
      }
      closeSync(descriptor);
    },
  };
}

export function openFramebuffer(options: FramebufferOptions, wanted: WantedSize): Framebuffer {
  const { path } = options;
  const { descriptor, stats } = openDevice("framebuffer", path);
  try {
    const layout = layoutOf(
      options,
      wanted,
      stats.isFile() ? undefined : readDescription(sysfsFolderOf(stats)),
    );
    const size = layout.stride * layout.height;
    if (stats.isFile() && stats.size < size) {
      throw new Error(
        `${path} has ${stats.size} bytes, and the picture needs ${size}. Check the size and the pixel format, or make the file longer.`,
      );
    }
    return createFramebuffer(path, descriptor, layout);
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}
