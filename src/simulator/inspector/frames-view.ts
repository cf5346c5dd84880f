/* eslint-disable solid/reactivity -- every accessor here is handed to element() or an effect, which tracks it */
import { createMemo, createRenderEffect, createSignal, type Accessor } from "solid-js";
import { button } from "../button.js";
import { element } from "../element.js";
import type { InspectorContext } from "./context.js";
import { hint, viewLayout } from "./view-layout.js";

const MOST_FRAMES = 60;
/** The chart's height in milliseconds is the first of these that holds its frames. */
const SCALES = [2, 4, 8, 16, 33, 66, 133, 250, 500, 1000];

interface Frame {
  /** Milliseconds of dispatch and commit that led to it. */
  readonly update: number;
  readonly paint: number;
  readonly pixels: number;
}

const milliseconds = (time: number) => `${time.toFixed(1)} ms`;
const MEASURES = [
  ["update", "Dispatch and commit", milliseconds],
  ["paint", "Paint", milliseconds],
  ["pixels", "Pixels repainted", (count: number) => count.toLocaleString("en")],
] as const;

function figures(frames: Accessor<readonly Frame[]>): HTMLElement {
  const rows = MEASURES.map(([measure, title, format]) => {
    const sorted = () =>
      frames()
        .map((frame) => frame[measure])
        .sort((a, b) => a - b);
    const cell = (read: () => number | undefined) =>
      element("td", {}, () => (frames().length > 0 ? format(read() ?? 0) : "–"));
    return element(
      "tr",
      {},
      element("th", { scope: "row", "data-measure": measure }, title),
      cell(() => frames()[frames().length - 1]?.[measure]),
      cell(() => sorted()[frames().length >> 1]),
      cell(() => sorted().pop()),
    );
  });
  const headings = ["Per frame", "Last", "Median", "Worst"].map((title) =>
    element("th", { scope: "col" }, title),
  );
  return element(
    "table",
    { class: "srs-figures" },
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, ...rows),
  );
}

function charts(frames: Accessor<readonly Frame[]>, screenPixels: Accessor<number>): HTMLElement[] {
  const worst = () => Math.max(0, ...frames().map((frame) => frame.update + frame.paint));
  const scale = createMemo(() => SCALES.find((each) => each >= worst()) ?? Math.ceil(worst()));

  function plot(
    label: string,
    top: Accessor<string>,
    whole: Accessor<number>,
    measures: (keyof Frame)[],
  ): HTMLElement {
    const node = element("div", { class: "srs-chart", role: "img", "aria-label": label, "data-top": top });
    const piece = (frame: Frame, measure: keyof Frame) =>
      element("div", {
        "data-measure": measure,
        style: `height: ${Math.min(100, (100 * frame[measure]) / whole())}%`,
      });
    createRenderEffect(() =>
      node.replaceChildren(
        ...frames().map((frame) => element("div", {}, ...measures.map((each) => piece(frame, each)))),
      ),
    );
    return node;
  }

  return [
    plot("Time of each frame", () => `${scale()} ms`, scale, ["paint", "update"]),
    plot("Pixels of each frame", () => "whole screen", screenPixels, ["pixels"]),
  ];
}

/** What the last frames cost, and a switch that flashes what each repaints. */
export function framesView(
  { run, settings, monitor, overlay }: InspectorContext,
  shown: Accessor<boolean>,
): HTMLElement {
  const [flashes, setFlashes] = createSignal(false);
  let noted: readonly Frame[] = [];
  let update = 0;
  let pixels: number | undefined;

  monitor.observe({
    onFrame(painted) {
      pixels = painted.reduce((sum, rect) => sum + rect.width * rect.height, 0);
      if (flashes()) painted.forEach(overlay.flash);
    },
    onWork(time) {
      if (pixels !== undefined) {
        noted = [...noted, { update, paint: time, pixels }].slice(-MOST_FRAMES);
        update = 0;
        pixels = undefined;
      } else if (!run.application()?.tree.damage.isEmpty) update += time;
    },
  });
  const frames = createMemo<readonly Frame[]>((before) => {
    monitor.changes();
    return shown() ? noted : before;
  }, []);

  const count = () => (frames().length === 1 ? "The last frame" : `The last ${frames().length} frames`);
  return viewLayout(
    [
      hint(() => (frames().length > 0 ? count() : "An idle screen paints no frame.")),
      button("Flash repaints", () => setFlashes(!flashes()), flashes),
    ],
    element(
      "div",
      { class: "srs-frames" },
      ...charts(frames, () => settings.size().width * settings.size().height),
      figures(frames),
    ),
  );
}
