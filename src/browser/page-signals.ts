import { onMount } from "solid-js";
import type { Application } from "../runtime/application.js";
import { listen } from "./listen.js";

/** Passes on what happens to the page: being hidden, fonts arriving, the canvas losing its pixels. */
export function connectPage(canvas: HTMLCanvasElement, application: Application): void {
  const page = canvas.ownerDocument;
  const { lifecycle } = application;
  const followVisibility = () =>
    page.visibilityState === "hidden" ? lifecycle.suspend("hidden") : lifecycle.resume("hidden");
  listen(page, "visibilitychange", followVisibility);
  onMount(followVisibility);
  listen(canvas, "contextrestored", () => application.hostEvent(() => application.repaintAll()));
  // jsdom has no font loading.
  if ("fonts" in page) listen(page.fonts, "loadingdone", () => application.remeasureText());
}
