import { createRenderEffect, createSignal, onCleanup } from "solid-js";
import { listen } from "../../hosts/dom/listen.js";
import type { Rect } from "../../engine/geometry/rect.js";
import { rectWithin, visibleRect } from "../../engine/tree/regions.js";
import type { Responder } from "../../engine/tree/responder.js";
import { element } from "../element.js";
import type { Monitor } from "./monitor.js";

const MOST_FLASHES = 48;

/** Draws outlines and flashes in DOM elements above the screen, so the applet's canvas is never changed. */
export interface Overlay {
  readonly outline: (responder: Responder | undefined) => void;
  readonly flash: (rect: Rect) => void;
}

function box(className: string, { x, y, width, height }: Rect): HTMLElement {
  const node = element("div", { class: className });
  Object.assign(node.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  return node;
}

export function createOverlay(display: HTMLElement, monitor: Monitor): Overlay {
  const [outlined, setOutlined] = createSignal<Responder>();
  const flashes = element("div");
  const outlines = element("div");
  const node = element("div", { class: "srs-overlay", "aria-hidden": "true" }, flashes, outlines);
  display.append(node);
  onCleanup(() => node.remove());
  listen(flashes, "animationend", (event) => (event.target as Element).remove());

  createRenderEffect(() => {
    const responder = outlined();
    outlines.replaceChildren();
    if (!responder) return;
    monitor.changes();
    if (!responder.attached || !responder.visible || responder.disposed) return;
    outlines.append(box("srs-extent", rectWithin(responder)));
    const seen = visibleRect(responder);
    if (seen.width > 0 && seen.height > 0) outlines.append(box("srs-outline", seen));
  });

  return {
    outline: (responder) => void setOutlined(responder),
    flash(rect) {
      if (flashes.childElementCount >= MOST_FLASHES) flashes.firstElementChild?.remove();
      flashes.append(box("srs-flash", rect));
    },
  };
}
