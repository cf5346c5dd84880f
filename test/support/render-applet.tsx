import { render } from "@solidjs/testing-library";
import { LocaleProvider, Screen, ThemeProvider } from "solid-responder";
import { ScreenRig } from "../../src/browser/screen.js";
import { createFakeClock } from "./fake-clock.js";
import { createNodeSurface } from "./node-canvas.js";

/**
 * Renders an applet in a Screen with a real canvas and a fake clock. The options, which may be getters, are
 * the Screen's props, and `theme`, `largeText` and `locale`.
 */
export function renderApplet(applet, options = {}) {
  const clock = createFakeClock();
  const { canvas, surface } = createNodeSurface();
  let application;
  let handle;
  const rig = { clock, surface, setUp: (each) => (application = each) };
  const queries = render(() => (
    <ScreenRig.Provider value={rig}>
      <ThemeProvider theme={options.theme} largeText={options.largeText}>
        <LocaleProvider locale={options.locale}>
          <Screen autofocus {...options} ref={(ref) => (handle = ref)}>
            {applet()}
          </Screen>
        </LocaleProvider>
      </ThemeProvider>
    </ScreenRig.Provider>
  ));

  /** Runs the frame that is due, if any, and returns the rectangles that it painted. */
  function frame() {
    let painted = [];
    application.probe.onFrame = (rects) => (painted = rects);
    clock.runFrame();
    return painted;
  }

  function pixels() {
    frame();
    return Buffer.from(surface.context.getImageData(0, 0, canvas.width, canvas.height).data);
  }

  return {
    ...queries,
    application,
    handle,
    clock,
    canvas,
    frame,
    pixels,
    advance: clock.advance,
    press(...keys) {
      for (const key of keys) {
        handle.keyDown(key);
        handle.keyUp(key);
      }
    },
    /** The labels of the left, centre and right softkeys, or nothing if there is no bar. */
    softkeys: () => [...(queries.queryByRole("toolbar")?.children ?? [])].map((slot) => slot.textContent),
    /** The colour of a pixel, as `#rrggbb`. */
    colorAt(x, y) {
      frame();
      return `#${Buffer.from(surface.context.getImageData(x, y, 1, 1).data).toString("hex", 0, 3)}`;
    },
    /** The pixels that a repaint of everything on a wiped canvas gives. */
    freshPixels() {
      frame();
      surface.context.clearRect(0, 0, canvas.width, canvas.height);
      application.repaintAll();
      return pixels();
    },
    png() {
      frame();
      return canvas.toBuffer("image/png");
    },
  };
}
