// An overlay is a picture of something that has been removed, drawn over the tree while it animates out.
import type { Rect } from "../../engine/geometry/rect.js";
import type { Surface } from "../../engine/paint/brush.js";
import { scaleAbout } from "../../engine/paint/group.js";
import type { Application } from "../../engine/runtime/application.js";
import type { Cancel } from "../../engine/runtime/host.js";
import { Tier } from "../../engine/tree/responder.js";
import type { Pose } from "./effects.js";

export interface Overlay {
  /** Draws over the screen. `live` is the tree as it is now. */
  (context: CanvasRenderingContext2D, live: Surface): void;
  /** It covers all but the softkey bar. */
  isOpaque?: boolean;
}

/** Canvases that have been used and are free again, since making one takes longer than a frame may. */
const free = new WeakMap<Surface, CanvasRenderingContext2D[]>();

/** A page transition needs three at once. */
const MOST_FREE = 3;

/** Copies what the screen shows now. */
export function takePicture(screen: Surface): [picture: Surface, release: Cancel] {
  const { canvas } = screen.context;
  const { width, height } = canvas;
  const spare = (free.get(screen) ?? []).filter(
    (each) => each.canvas.width === width && each.canvas.height === height,
  );
  const context = spare.pop() ?? screen.createContext(width, height);
  free.set(screen, spare);
  context.setTransform(1, 0, 0, 1, 0, 0);
  context.clearRect(0, 0, width, height);
  context.drawImage(canvas, 0, 0);
  return [
    { ...screen, context },
    () => void free.set(screen, [context, ...(free.get(screen) ?? [])].slice(0, MOST_FREE)),
  ];
}

/** Draws a rectangle of a picture in a pose. */
export function drawPicture(
  context: CanvasRenderingContext2D,
  { context: source, pixelRatio }: Surface,
  rect: Rect,
  pose: Pose,
): void {
  // Old engines throw when they are asked to draw nothing.
  if (rect.width <= 0 || rect.height <= 0) return;
  const { x, y, width, height } = scaleAbout(rect, rect, pose.scale);
  context.globalAlpha = pose.opacity;
  context.drawImage(
    source.canvas,
    rect.x * pixelRatio,
    rect.y * pixelRatio,
    rect.width * pixelRatio,
    rect.height * pixelRatio,
    x + pose.x,
    y + pose.y,
    width,
    height,
  );
  context.globalAlpha = 1;
}

export function clipTo(context: CanvasRenderingContext2D, { x, y, width, height }: Rect): void {
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
}

export const IN_PLACE: Pose = { x: 0, y: 0, opacity: 1, scale: 1 };

/** The screen without the softkey bar, which never moves. */
export function areaAboveSoftkeys({ tree: { root } }: Application): Rect {
  const bar = root.lastChild;
  return bar?.visible && bar.layer?.tier === Tier.softkeys
    ? { ...root.bounds, height: bar.bounds.y }
    : root.bounds;
}

const shown = new WeakMap<Application, Set<Overlay>>();

/** Draws `overlay` in every frame. Meanwhile the tree paints out of sight, and only what has changed in it. */
export function addOverlay(application: Application, screen: Surface, overlay: Overlay): Cancel {
  const overlays = shown.get(application) ?? startComposing(application, screen);
  overlays.add(overlay);
  return () => {
    overlays.delete(overlay);
    application.frames.request();
  };
}

/** Makes the tree paint off screen. That ends with the first frame that has no overlays, which copies the picture back. */
function startComposing(application: Application, screen: Surface): Set<Overlay> {
  const { tree } = application;
  const { bounds } = tree.root;
  const [live, release] = takePicture(screen);
  const overlays = new Set<Overlay>();
  shown.set(application, overlays);
  let wasResized = false;
  application.compose = (paintOn) => {
    const { context, pixelRatio } = screen;
    if (overlays.size === 0) {
      shown.delete(application);
      release();
      application.compose = undefined;
    }
    // The pictures are of a screen of another size.
    wasResized ||= bounds !== tree.root.bounds || pixelRatio !== live.pixelRatio;
    if (wasResized) return paintOn(screen);
    paintOn(live);
    context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    context.clearRect(0, 0, bounds.width, bounds.height);
    const area = areaAboveSoftkeys(application);
    const top = Array.from(overlays).some((overlay) => overlay.isOpaque) ? area.height : 0;
    drawPicture(context, live, { ...bounds, y: top, height: bounds.height - top }, IN_PLACE);
    overlays.forEach((draw) => {
      context.save();
      clipTo(context, area);
      draw(context, live);
      context.restore();
    });
    return [bounds];
  };
  return overlays;
}
