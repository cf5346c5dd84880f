import { renderApplet } from "solid-responder/testing";
import { BENCH } from "../../src/testing/bench.js";

/** The kit's `renderApplet`, with a way into the engine for tests of how it works. */
export function renderRigged(applet, options) {
  const rendered = renderApplet(applet, options);
  const bench = rendered[BENCH];
  const application = bench.application();
  const context = bench.surface.context;
  return {
    ...rendered,
    application,
    handle: bench.screen(),
    canvas: context.canvas,
    clock: bench.clock,
    /** The pixels that a repaint of everything on a wiped canvas gives. */
    freshPixels() {
      rendered.pixels();
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      application.repaintAll();
      return rendered.pixels();
    },
  };
}
