import { createMemo, createRenderEffect, createSignal, onCleanup, untrack, type Accessor } from "solid-js";
import type { ScreenProps } from "../../hosts/dom/screen.js";
import type { AppletRun } from "../applet-run.js";
import { button } from "../button.js";
import { element } from "../element.js";
import { leaveFocusAlone } from "../focus.js";
import { createOverridable, type Settings } from "../settings.js";
import { framesView } from "./frames-view.js";
import inspectorCss from "./inspector.css?inline";
import { createOverlay } from "./overlay.js";
import { recorderView } from "./recorder/recorder-view.js";
import type { Recording } from "./recorder/recording.js";
import { routeView } from "./route-view.js";
import type { InspectorContext } from "./context.js";
import { createTabs } from "./tabs.js";
import { treeView } from "./tree-view.js";
import viewsCss from "./views.css?inline";
import { createMonitor } from "./monitor.js";

/** A part of the inspector. */
export type InspectorView = "tree" | "route" | "frames" | "recorder";

const VIEWS: Record<
  InspectorView,
  { title: string; create: (context: InspectorContext, shown: Accessor<boolean>) => HTMLElement }
> = {
  tree: { title: "Tree", create: treeView },
  route: { title: "Route", create: routeView },
  frames: { title: "Frames", create: framesView },
  recorder: { title: "Recorder", create: recorderView },
};

type Choice = boolean | readonly InspectorView[] | undefined;

interface SimulatorParts {
  readonly root: HTMLElement;
  readonly display: HTMLElement;
  readonly run: AppletRun;
  readonly settings: Settings;
  readonly showServices: InspectorContext["showServices"];
}

function viewsOf(choice: Choice): InspectorView[] {
  const all = Object.keys(VIEWS) as InspectorView[];
  if (!choice || choice === true) return all;
  const listed = Array.from(choice);
  if (listed.length > 0 && listed.every((name) => all.includes(name))) return Array.from(new Set(listed));
  throw new Error(
    `<Simulator> got inspector={${JSON.stringify(choice)}}. Give true, or a list of any of: ${all.join(", ")}.`,
  );
}

/** Keeps the inspector beside the handset while it is switched on. Switched off, it sets no probe. */
export function createInspector(
  props: ScreenProps & { readonly inspector?: Choice },
  { root, display, run, settings, showServices }: SimulatorParts,
): { button: () => HTMLElement } {
  const [isOn, setOn] = createOverridable(() => Boolean(props.inspector));
  const names = createMemo(() => viewsOf(props.inspector), [], { equals: (a, b) => a.join() === b.join() });

  // eslint-disable-next-line solid/reactivity -- the recorder takes the pair apart
  const recording = createSignal<Recording>();

  function open(views: readonly InspectorView[]): void {
    const monitor = createMonitor(run.application);
    const overlay = createOverlay(display, monitor);
    const context: InspectorContext = { props, run, settings, monitor, overlay, recording, showServices };
    const [current, setCurrent] = createSignal(0);
    const pages = views.map((name, index) => ({
      title: VIEWS[name].title,
      // eslint-disable-next-line solid/reactivity -- the view reads it from effects of its own
      content: VIEWS[name].create(context, () => current() === index),
    }));
    const node = element(
      "div",
      { class: "srs-inspector", role: "group", "aria-label": "Inspector" },
      element("style", {}, inspectorCss, viewsCss),
      ...(pages.length > 1 ? createTabs(pages, current, setCurrent) : pages.map((page) => page.content)),
    );
    leaveFocusAlone(node);
    root.append(node);
    onCleanup(() => node.remove());
  }

  createRenderEffect(() => {
    const views = names();
    if (isOn()) untrack(() => open(views));
  });
  return { button: () => button("Inspector", () => setOn(!isOn()), isOn) };
}
