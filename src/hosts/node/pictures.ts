import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Drawable } from "../../engine/paint/graphics.js";
import type { EncodedImage } from "../../services/pictures/decoder.js";
import type { CanvasPackage } from "./canvas.js";

async function readFirst(paths: readonly string[]): Promise<Buffer> {
  for (const path of paths) {
    if ((await stat(path).catch(() => undefined))?.isFile()) return readFile(path);
  }
  throw new Error(`There is no file at ${paths.join(" or ")}.`);
}

/** A picture's file. A URL without a host is looked for where Vite would serve it from: `root/public`, then `root`. */
export async function bytesOf(source: EncodedImage, root: string, signal?: AbortSignal): Promise<Buffer> {
  if (typeof source !== "string") {
    return Buffer.from(new Uint8Array("size" in source ? await source.arrayBuffer() : source));
  }
  const [, base64, data] = /^data:[^,]*?(;base64)?,(.*)$/is.exec(source) ?? [];
  if (data !== undefined) return base64 ? Buffer.from(data, "base64") : Buffer.from(decodeURIComponent(data));
  if (/^file:/i.test(source)) return readFirst([fileURLToPath(source)]);
  if (!/^(\w+:|\/\/)/.test(source)) {
    // Joined to a slash first, so that `..` ends at the root as it does on a server.
    const path = join("/", decodeURIComponent(source.replace(/[?#].*/s, "")));
    return readFirst([join(root, "public", path), join(root, path)]);
  }
  const response = await fetch(source.replace(/^\/\//, "https://"), { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return Buffer.from(await response.arrayBuffer());
}

export async function decodeBytes(canvas: CanvasPackage, bytes: Buffer): Promise<Drawable> {
  if (bytes.length === 0) throw new Error("It is empty.");
  return (await canvas.loadImage(bytes)) as unknown as Drawable;
}
