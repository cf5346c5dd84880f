import { onMount } from "solid-js";
import type { Application } from "../../engine/runtime/application.js";
import { listen } from "./listen.js";

/** Passes on what happens to the page: being hidden or left, fonts arriving, the canvas losing its pixels. */
export function connectPage(canvas: HTMLCanvasElement, application: Application): void {
  const page = canvas.ownerDocument;
  const { lifecycle } = application;
  const followVisibility = () =>
    page.visibilityState === "hidden" ? lifecycle.suspend("hidden") : lifecycle.resume("hidden");
  listen(page, "visibilitychange", followVisibility);
  // Not every engine reports a page that goes into the back-forward cache, or away for good, as hidden.
  listen(window, "pagehide", (event) => {
    lifecycle.suspend("hidden");
    if (!(event as PageTransitionEvent).persisted && !lifecycle.stopped) lifecycle.stop("unload", false);
  });
  listen(window, "pageshow", followVisibility);
  onMount(followVisibility);
  // eslint-disable-next-line local/gecko-48 -- an engine without this event repaints on resume
  listen(canvas, "contextrestored", () => application.hostEvent(() => application.repaintAll()));
  // jsdom has no font loading.
  if ("fonts" in page) listen(page.fonts, "loadingdone", () => application.remeasureText());
}
