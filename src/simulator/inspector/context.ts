import type { Signal } from "solid-js";
import type { ScreenProps } from "../../hosts/dom/screen.js";
import type { AppletRun } from "../applet-run.js";
import type { SimulatedServices } from "../services.js";
import type { Settings } from "../settings.js";
import type { Overlay } from "./overlay.js";
import type { Recording } from "./recorder/recording.js";
import type { Monitor } from "./monitor.js";

/** What the inspector passes to each of its views. */
export interface InspectorContext {
  readonly props: ScreenProps;
  readonly run: AppletRun;
  readonly settings: Settings;
  readonly monitor: Monitor;
  readonly overlay: Overlay;
  /** The latest recording, which outlasts the inspector. */
  readonly recording: Signal<Recording | undefined>;
  /** Makes the panel control these services instead of the simulator's own. */
  readonly showServices: (services: SimulatedServices | undefined) => void;
}
