import { matchers } from "./matchers.js";
import { vitest } from "./peers.js";

vitest.expect.extend(matchers);

export type { FakeTrack } from "../services/audio/fake.js";
export type { FakeDevice, FakeFile, FakePosition, SavedFile } from "../services/device/fake/controls.js";
export type { Overrides } from "../theme/overrides.js";
export type { FakeDeviceOptions } from "./device.js";
export type {
  Exploration,
  ExploredProblem,
  ExploredState,
  ExploreOptions,
  KeyPath,
} from "./explore/exploration.js";
export { explore } from "./explore/explore.js";
export type { ExpectedSoftkeys } from "./matchers.js";
export type { HandsetOptions, RenderOptions } from "./options.js";
export { renderApplet } from "./render-applet.js";
export type { AppletDriver, PointerTarget, RenderedApplet } from "./rendered-applet.js";
