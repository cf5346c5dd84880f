import { renderApplet } from "solid-responder/testing";
import { HARNESS } from "../../src/testing/harness.js";

/** The kit's `renderApplet`, with a way into the engine for tests of how it works. */
export function renderRigged(applet, options) {
  const rendered = renderApplet(applet, options);
  const harness = rendered[HARNESS];
  const context = harness.surface.context;
  return {
    ...rendered,
    // Getters, since a restart replaces both.
    get application() {
      return harness.application();
    },
    get handle() {
      return harness.screen();
    },
    canvas: context.canvas,
    clock: harness.clock,
    /** The pixels that a repaint of everything on a wiped canvas gives. */
    freshPixels() {
      rendered.pixels();
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      harness.application().repaintAll();
      return rendered.pixels();
    },
  };
}
