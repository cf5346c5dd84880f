import type { JSX } from "solid-js";
import { checkOptions } from "../engine/runtime/options.js";
import { HARNESS, createHarness } from "./harness.js";
import { createDriver } from "./driver.js";
import { explainFailures, withScreen } from "./failures.js";
import { OVERRIDES, RENDER_OPTIONS, type RenderOptions } from "./options.js";
import { testingLibrary, vitest } from "./peers.js";
import type { RenderedApplet } from "./rendered-applet.js";

/**
 * Renders an applet in a Screen that has the keyboard, with a fake clock and a storage in memory. It is removed when
 * the test ends, and an error that it reports fails the test.
 */
export function renderApplet(applet: () => JSX.Element, options: RenderOptions = {}): RenderedApplet {
  if (typeof applet !== "function")
    throw new Error("renderApplet() takes a function, as in renderApplet(() => <App />).");
  if (typeof document === "undefined") {
    throw new Error(
      'renderApplet() needs a DOM. Run npm install --save-dev jsdom, and let Vitest\'s environment be "jsdom".',
    );
  }
  checkOptions("renderApplet()", options, RENDER_OPTIONS);
  checkOptions("The option overrides", options.overrides, OVERRIDES);
  const harness = createHarness(applet, options);
  const queries = testingLibrary.render(harness.view);
  const driver = createDriver(harness);
  explainFailures(driver.text);
  vitest.onTestFinished(() => {
    try {
      harness.act();
    } catch (error) {
      if (error instanceof Error) error.message = withScreen(error.message, driver.text());
      throw error;
    } finally {
      queries.unmount();
      queries.container.remove();
    }
  });
  harness.act();
  harness.repainted.length = 0;
  return Object.assign({ [HARNESS]: harness }, queries, driver);
}
