import type { Drawable, Graphics, Rect, Size } from "../../../src/index.js";

/** How a picture is resized to fit its box, like CSS's `object-fit`. */
export type ImageFit = "contain" | "cover" | "fill" | "none";

export const FITS: readonly ImageFit[] = ["contain", "cover", "fill", "none"];

/** Where a picture goes in a box: centred, on whole pixels, and perhaps beyond its edges. */
export function fitInto(box: Rect, picture: Size, fit: ImageFit): Rect {
  if (fit === "fill") return box;
  const choose = fit === "cover" ? Math.max : Math.min;
  const scale = fit === "none" ? 1 : choose(box.width / picture.width, box.height / picture.height);
  const width = Math.max(1, Math.round(picture.width * scale));
  const height = Math.max(1, Math.round(picture.height * scale));
  const x = box.x + Math.floor((box.width - width) / 2);
  return { x, y: box.y + Math.floor((box.height - height) / 2), width, height };
}

/** Draws on the raw context, which is repainted whole, since a clip would change how a scaled picture is sampled. */
export function drawPicture({ context }: Graphics, picture: Drawable, { x, y, width, height }: Rect): void {
  context.imageSmoothingQuality = "medium";
  context.drawImage(picture, x, y, width, height);
}
