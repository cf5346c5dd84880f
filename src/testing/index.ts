import { matchers } from "./matchers.js";
import { vitest } from "./peers.js";

vitest.expect.extend(matchers);

export type { RenderOptions } from "./bench.js";
export type {} from "./matchers.js";
export { renderApplet } from "./render-applet.js";
export type { AppletDriver, RenderedApplet } from "./rendered-applet.js";
export type { HandsetOptions } from "./surroundings.js";
