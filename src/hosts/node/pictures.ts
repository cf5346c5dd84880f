import { readFile, stat } from "node:fs/promises";
import type { Drawable } from "../../engine/paint/graphics.js";
import type { EncodedImage, ShrinkTo } from "../../services/pictures/decoder.js";
import type { CanvasPackage } from "./canvas.js";
import { locate } from "./local-files.js";
import { addNotoFonts } from "./noto-fonts.js";

async function readFirst(paths: readonly string[]): Promise<Buffer> {
  for (const path of paths) {
    if ((await stat(path).catch(() => undefined))?.isFile()) return readFile(path);
  }
  throw new Error(`There is no file at ${paths.join(" or ")}.`);
}

/** Reads or downloads a picture's file. */
export async function bytesOf(source: EncodedImage, root: string, signal?: AbortSignal): Promise<Buffer> {
  if (typeof source !== "string") {
    return Buffer.from(new Uint8Array("size" in source ? await source.arrayBuffer() : source));
  }
  const local = locate(source, root);
  if (local) return Buffer.isBuffer(local) ? local : readFirst(local);
  const response = await fetch(source.replace(/^\/\//, "https://"), { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return Buffer.from(await response.arrayBuffer());
}

/** Pictures are decoded in turn, so that only one is in memory at its full size. */
let turn: Promise<unknown> = Promise.resolve();

export function decodeBytes(canvas: CanvasPackage, bytes: Buffer, shrinkTo?: ShrinkTo): Promise<Drawable> {
  const picture = turn.then(async () => {
    if (bytes.length === 0) throw new Error("It is empty.");
    // An SVG picture may have text.
    if (bytes.includes("<svg")) addNotoFonts(canvas);
    const image = await canvas.loadImage(bytes);
    const size = shrinkTo?.(image);
    if (!size) return image;
    const context = canvas.createCanvas(size.width, size.height).getContext("2d");
    context.imageSmoothingQuality = "medium";
    context.drawImage(image, 0, 0, size.width, size.height);
    // The pixels are copied, since a canvas only records what is drawn, and so holds on to the large picture.
    const small = canvas.createCanvas(size.width, size.height);
    small.getContext("2d").putImageData(context.getImageData(0, 0, size.width, size.height), 0, 0);
    return small;
  });
  turn = picture.then(
    () => undefined,
    () => undefined,
  );
  return picture as Promise<unknown> as Promise<Drawable>;
}
