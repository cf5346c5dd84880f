import type { Rect } from "../../engine/geometry/rect.js";
import { readBlob } from "../files/read-blob.js";
import type { Adjustments } from "./controls.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The largest part of a frame that has the shape asked for. */
export function croppedTo(frame: Size, aspectRatio = frame.width / frame.height): Size {
  return {
    width: Math.max(1, Math.min(frame.width, Math.round(frame.height * aspectRatio))),
    height: Math.max(1, Math.min(frame.height, Math.round(frame.width / aspectRatio))),
  };
}

/** Draws the middle `size` of a video. It serves the preview and the snapshot, so that they cannot differ. */
export function drawFrame(
  context: CanvasRenderingContext2D,
  video: HTMLVideoElement,
  size: Size,
  { zoom, brightness }: Adjustments,
  to: Rect,
): void {
  const [width, height] = [size.width / zoom, size.height / zoom];
  const [x, y] = [(video.videoWidth - width) / 2, (video.videoHeight - height) / 2];
  const draw = () => context.drawImage(video, x, y, width, height, to.x, to.y, to.width, to.height);
  // Old Gecko has no `filter`. Adding the picture to itself, or black to it, multiplies it just the same.
  const gain = 2 ** brightness;
  context.save();
  draw();
  context.globalAlpha = Math.abs(gain - 1);
  if (gain > 1) {
    context.globalCompositeOperation = "lighter";
    draw();
  } else if (gain < 1) {
    context.fillStyle = "#000000";
    context.fillRect(to.x, to.y, to.width, to.height);
  }
  context.restore();
}

/** Runs `draw` at once, and encodes what it drew. */
export function encodeJpeg(
  size: Size,
  quality: number,
  draw: (context: CanvasRenderingContext2D) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const fail = () =>
      reject(new Error("The photo could not be encoded. The device may be short of memory."));
    const canvas = Object.assign(document.createElement("canvas"), size);
    const context = canvas.getContext("2d");
    if (!context) return fail();
    draw(context);
    canvas.toBlob((blob) => (blob ? void readBlob(blob).then(resolve, fail) : fail()), "image/jpeg", quality);
  });
}
