import { union, type Rect } from "../../engine/geometry/rect.js";
import { cellOf, encodePixels, type PixelFormat } from "./linux/pixel-formats.js";
import type { Panel } from "./panel.js";

export type FrameHandler = (pixels: Uint8Array, rect: Rect) => unknown;

/** Gives `onFrame` what has changed, one call at a time. What changes during a call is merged into the next. */
export function createFrames(
  panel: Panel,
  format: PixelFormat,
  onFrame: FrameHandler,
  onFailure: (error: unknown) => void,
) {
  const cell = cellOf(format);
  let waiting: Rect | undefined;
  let sent: Promise<unknown> = Promise.resolve();

  function inWholeBytes(rect: Rect): Rect {
    const x = rect.x - (rect.x % cell.width);
    const y = rect.y - (rect.y % cell.height);
    const right = Math.min(panel.width, Math.ceil((rect.x + rect.width) / cell.width) * cell.width);
    const bottom = Math.min(panel.height, Math.ceil((rect.y + rect.height) / cell.height) * cell.height);
    return { x, y, width: right - x, height: bottom - y };
  }

  function send(): unknown {
    const rect = waiting && inWholeBytes(waiting);
    waiting = undefined;
    return rect && onFrame(encodePixels(panel.read(rect), rect.width, format), rect);
  }

  return {
    show(changed: readonly Rect[]): void {
      for (const rect of changed) {
        if (!waiting) sent = sent.then(send).catch(onFailure);
        waiting = waiting ? union(waiting, rect) : rect;
      }
    },
    /** Resolves once all that has been painted so far is sent. */
    sent: () => sent,
  };
}
