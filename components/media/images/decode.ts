import { onCleanup } from "solid-js";
import type { Drawable, EncodedImage, ShrinkTo, Size } from "../../../src/index.js";

/** Browsers recognise every format by its first bytes, except SVG. */
function toBlob(source: Exclude<EncodedImage, string>): Blob {
  if ("size" in source) return source;
  const bytes = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  const isMarkup = /^(\xef\xbb\xbf)?\s*</.test(String.fromCharCode(...bytes.subarray(0, 64)));
  return new Blob([bytes as BlobPart], { type: isMarkup ? "image/svg+xml" : "" });
}

async function shrink(image: HTMLImageElement, { width, height }: Size): Promise<Drawable> {
  // Chromium keeps the full picture of whatever is drawn on a canvas, but not of this.
  const options = { resizeWidth: width, resizeHeight: height, resizeQuality: "medium" } as const;
  const bitmap = await createImageBitmap(image, options).catch(() => undefined);
  if (bitmap?.width === width) return bitmap;
  // Old Gecko refuses the options, or ignores them.
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return image;
  context.imageSmoothingQuality = "medium";
  context.drawImage(image, 0, 0, width, height);
  return canvas;
}

/** Decodes with an `<img>`, which every engine has. With no canvas, as in bare jsdom, it never settles. */
export function decodeInBrowser(source: EncodedImage, shrinkTo?: ShrinkTo): Promise<Drawable> {
  return new Promise((resolve, reject) => {
    if (typeof CanvasRenderingContext2D === "undefined") return;
    const image = document.createElement("img");
    const url = typeof source === "string" ? source : URL.createObjectURL(toBlob(source));
    const finish = () => {
      image.onload = image.onerror = null;
      if (url !== source) URL.revokeObjectURL(url);
    };
    image.onload = () => {
      finish();
      const size = shrinkTo?.(image);
      resolve(size ? shrink(image, size) : image);
    };
    image.onerror = () => {
      finish();
      reject(new Error("It is missing, or not a picture that this browser reads."));
    };
    onCleanup(() => {
      if (!image.onload) return;
      finish();
      // This stops the download. Removing the attribute would too, but Chromium would then never free the element.
      image.src = "";
    });
    image.src = url;
  });
}
