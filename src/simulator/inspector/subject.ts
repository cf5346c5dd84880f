import type { ScreenProps } from "../../hosts/dom/screen.js";
import type { AppletRun } from "../applet-run.js";
import type { View } from "../view.js";
import type { Overlay } from "./overlay.js";
import type { Watch } from "./watch.js";

/** The applet under inspection, as each view gets it. */
export interface Subject {
  readonly props: ScreenProps;
  readonly run: AppletRun;
  readonly view: View;
  readonly watch: Watch;
  readonly overlay: Overlay;
}
