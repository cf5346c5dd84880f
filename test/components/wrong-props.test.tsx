import { createSignal, ErrorBoundary } from "solid-js";
import * as ui from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";

const columns = [{ title: "Name", cell: String }];
const camera = { state: "off", draw() {} };

/** A component, props that are right, and the one that is wrong. */
const CASES = [
  ["Browser", {}, { html: 5 }],
  ["Browser", { html: "Text" }, { baseUrl: "nowhere" }],
  ["Browser", { html: "Text" }, { loadImage: true }],
  ["Calendar", {}, { value: "2024-01-01" }],
  ["Calendar", {}, { min: 5 }],
  ["Calendar", {}, { today: "now" }],
  ["Calendar", {}, { weekStartsOn: 7 }],
  ["Calendar", {}, { marked: [new Date()] }],
  ["CameraPreview", { camera }, { camera: 5 }],
  ["CameraPreview", { camera }, { frameRate: 0 }],
  ["Chart", {}, { data: "1,2" }],
  ["Chart", {}, { data: [1, "2"] }],
  ["Chart", {}, { series: [[1, 2]] }],
  ["Chart", {}, { series: [{ label: "A", values: [1] }] }],
  ["Chart", {}, { series: { label: "A", data: [1] } }],
  ["Chart", { data: [1] }, { series: [] }],
  ["Chart", {}, { type: "pie" }],
  ["Chart", {}, { labels: [1] }],
  ["Chart", {}, { points: 0 }],
  ["Chart", { max: 5 }, { min: 5 }],
  ["Chart", {}, { format: "%" }],
  ["Combobox", {}, { options: [1, 2] }],
  ["Combobox", {}, { options: "ab" }],
  ["DateField", {}, { value: "2024-01-01" }],
  ["DateField", {}, { max: new Date(NaN) }],
  ["Editbox", {}, { type: "date" }],
  ["Editbox", {}, { value: {} }],
  ["Editbox", {}, { maxLength: -1 }],
  ["Editbox", {}, { alphabet: {} }],
  ["Gauge", {}, { value: "5" }],
  ["Gauge", {}, { max: NaN }],
  ["Gauge", {}, { min: 100 }],
  ["Gauge", {}, { size: 0 }],
  ["Gauge", {}, { zones: [{ from: 5 }] }],
  ["Gauge", {}, { zones: [{ from: 5, to: 2, color: "danger" }] }],
  ["GridMenu", {}, { columns: 0 }],
  ["Image", { alt: "Cat" }, { fit: "zoom" }],
  ["Label", { children: "Text" }, { lines: 0 }],
  ["ListBox", {}, { items: 5 }],
  ["ListBox", { items: [{ id: 1 }] }, { getKey: "id" }],
  ["ListBox", { items: [{ id: 1 }] }, { children: (item) => item }],
  ["ListBox", { items: ["a"] }, { children: "text" }],
  ["MultiDialog", { buttons: ["OK"] }, { buttons: [] }],
  ["ProgressBar", { value: 1 }, { max: NaN }],
  ["ProgressBar", { value: 1 }, { format: "%" }],
  ["QrCode", {}, { value: 5 }],
  ["QrCode", {}, { level: "high" }],
  ["QrCode", {}, { quietZone: -1 }],
  ["QrCode", {}, { size: NaN }],
  ["RadioButton", { value: "a" }, { value: undefined }],
  ["ScrollBar", { viewport: 1, extent: 2 }, { extent: NaN }],
  ["ScrollBar", { viewport: 1, extent: 2 }, { orientation: "up" }],
  ["Slider", {}, { min: 500 }],
  ["Slider", {}, { step: 0 }],
  ["Slider", {}, { format: "%" }],
  ["Softkey", { slot: "left" }, { slot: "top" }],
  ["Spinner", {}, { size: -1 }],
  ["Table", { columns }, { items: 5 }],
  ["Table", { columns, items: ["a"] }, { getKey: "id" }],
  ["Table", { columns, items: ["a"] }, { columns: [] }],
  ["Table", { columns, items: ["a"] }, { columns: [null] }],
  ["Table", { columns, items: ["a"] }, { columns: [{ title: "Day", cell: () => new Date() }] }],
  ["TimeField", {}, { value: "25:99" }],
  ["TimeField", {}, { hourCycle: 13 }],
  ["Toast", {}, { timeout: -1 }],
  ["TitleDialog", {}, { timeout: "soon" }],
  ["MessageDialog", {}, { timeout: -1 }],
  ...[
    ...[
      "Button",
      "Checkbox",
      "Column",
      "FrameDialog",
      "FrameMenu",
      "FrameWindow",
      "PlainDialog",
      "PlainMenu",
    ],
    ...["PlainPane", "PlainWindow", "RadioGroup", "Row", "Switch", "Tabs", "TextMenu", "TitleMenu"],
    ...["TitleWindow", "MenuItem", "Submenu", "TabPane"],
  ].map((name) => [name, { label: "Name" }, { width: "wide" }]),
  ["Icon", { icon: "x" }, { width: "wide" }],
].map(([name, right, wrong]) => ({ name, right, wrong, prop: Object.keys(wrong)[0] }));

const PARENTS = { RadioButton: ui.RadioGroup, MenuItem: ui.TextMenu, Submenu: ui.TextMenu, TabPane: ui.Tabs };

describe.each(["from the start", "later"])("under an ErrorBoundary, given %s,", (when) => {
  test.each(CASES)("a wrong $prop of $name is named, and nothing else is reported", (each) => {
    const { name, prop, right, wrong } = each;
    const [Component, Parent] = [ui[name], PARENTS[name] ?? ui.Column];
    const [props, setProps] = createSignal(when === "later" ? right : { ...right, ...wrong });
    const [caught, onError] = [new Set(), vi.fn()];
    const applet = renderApplet(
      () => (
        <ui.PlainWindow>
          <ErrorBoundary fallback={(error) => void caught.add(error.message)}>
            <Parent>
              <Component {...props()} />
            </Parent>
          </ErrorBoundary>
        </ui.PlainWindow>
      ),
      { onError },
    );
    if (when === "later") {
      expect([...caught]).toEqual([]);
      setProps({ ...right, ...wrong });
    }
    applet.advance(16);
    expect([...caught]).toEqual([expect.stringMatching(new RegExp(`^<${name}> .*\\b${prop}\\b`))]);
    expect(onError).not.toHaveBeenCalled();
  });
});
