/* eslint solid/reactivity: ["warn", { customReactiveFunctions: ["element", "button", "listen", "hint"] }] -- they track the functions that they get */
import { createComputed, createMemo, createRenderEffect, createSignal, untrack } from "solid-js";
import { listen } from "../../../hosts/dom/listen.js";
import { button } from "../../button.js";
import { element } from "../../element.js";
import type { InspectorContext } from "../context.js";
import { hint, placeholder, viewLayout } from "../view-layout.js";
import { record } from "./recorder.js";
import { testSource } from "./test-source.js";

/** That of `.srs-code` in views.css. */
const PADDING = 12;

/** The style sheet cuts a response body to one line. Its whole text stays in the page, so a selection copies it. */
const lineNode = (line: string) =>
  element(
    "span",
    {
      "data-asserts": /^\s+expect/.test(line),
      "data-end": line === "});",
      "data-body": line.startsWith("const BODY"),
    },
    `${line}\n`,
  );

/** The Recorder tab, which turns what the user does into a test. */
export function recorderView(context: InspectorContext): HTMLElement {
  const { run, monitor } = context;
  const [recording, setRecorded] = context.recording;
  const [isRecording, setRecording] = createSignal(false);
  const [notice, setNotice] = createSignal("");
  // Unlike an effect, this runs at once, so Copy reads the source only after the recording has ended.
  createComputed(() => isRecording() && setRecorded(untrack(() => record(context))));

  function begin(): void {
    setRecording(true);
    setNotice("");
    run.screen()?.focus();
  }
  const stop = () => setRecording(false);

  const source = createMemo(() => {
    const current = recording();
    if (isRecording()) monitor.changes();
    return current ? testSource(current) : "";
  });

  const code = element("pre", {
    class: "srs-scroller srs-code",
    role: "group",
    "aria-label": "Recorded test",
    tabindex: 0,
    hidden: () => !recording(),
  });
  createRenderEffect(() => {
    code.replaceChildren(...source().split("\n").slice(0, -1).map(lineNode));
    // Follows the newest step, and not the response bodies below the test.
    const end = isRecording() && code.querySelector<HTMLElement>("[data-end]");
    if (end)
      code.scrollTop += end.getBoundingClientRect().bottom - code.getBoundingClientRect().bottom + PADDING;
  });

  async function copy(): Promise<void> {
    stop();
    try {
      await navigator.clipboard.writeText(source());
      setNotice("Copied.");
    } catch {
      getSelection()?.selectAllChildren(code);
      setNotice("The browser refused. The test is selected for you to copy.");
    }
  }

  const toggle = element(
    "button",
    { type: "button", class: "srs-button srs-record", "data-on": isRecording },
    () => (isRecording() ? "Stop" : "Record"),
  );
  listen(toggle, "click", () => (isRecording() ? stop() : begin()));
  const copyButton = button("Copy", () => void copy());
  createRenderEffect(() => (copyButton.hidden = !recording()));

  const status = hint(() => (isRecording() ? "Recording…" : notice()));
  status.setAttribute("aria-live", "polite");
  return viewLayout(
    [toggle, status, copyButton],
    placeholder(
      "Record, use the applet, and get a test to paste. Recording restarts the applet on an empty storage, as a test does.",
      recording,
    ),
    code,
  );
}
