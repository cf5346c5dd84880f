import { createSignal, Show, type Component } from "solid-js";
import { render } from "solid-js/web";
import { StorageProvider, type MountOptions, type ScreenRef } from "solid-responder";
import { Simulator, SimulatorWithInspector } from "solid-responder/simulator";
import { findElement } from "./page.js";

interface Example {
  readonly default: Component;
  readonly screen?: MountOptions;
}

const EXAMPLES: Record<string, (() => Promise<Example>) | undefined> = {
  ...import.meta.glob<Example>(["../../examples/*.tsx", "!**/*.test.tsx"]),
  "../../examples/notes-demo.tsx": async () => ({
    default: (await import("../../../demos/notes/notes.js")).Notes,
  }),
};

/** Runs an example in the place that build/code-blocks.ts left for it. */
export async function runExample(block: HTMLElement): Promise<void> {
  const name = block.dataset["example"] ?? "";
  const load = EXAMPLES[`../../examples/${name}.tsx`];
  if (!load) throw new Error(`There is no example named ${name}.`);
  if ("fonts" in block.dataset) await import("../../../demos/gallery/fonts.js");
  const { default: Applet, screen } = await load();

  const [run, setRun] = createSignal({});
  let running: ScreenRef | undefined;
  findElement("[data-restart]", HTMLElement, block).addEventListener("click", () => {
    setRun({});
    running?.focus();
  });
  const numbers = findElement("[data-numbers]", HTMLElement, block);
  // A click leaves the keyboard with the applet.
  numbers.addEventListener("mousedown", (event) => event.preventDefault());
  numbers.addEventListener("click", () =>
    numbers.setAttribute("aria-pressed", String(numbers.getAttribute("aria-pressed") !== "true")),
  );

  const hasRoutes = "routes" in block.dataset;
  const Handset = hasRoutes ? SimulatorWithInspector : Simulator;
  const handset = findElement(".handset", HTMLElement, block);
  handset.replaceChildren();
  render(
    () => (
      // The examples share an origin with each other and with the demos.
      <StorageProvider name={`example-${name}`}>
        <Show when={run()} keyed>
          <Handset
            {...screen}
            ref={(ref) => (running = ref)}
            panel={false}
            inspector={hasRoutes && ["route"]}
            label={`Example: ${name}`}
          >
            <Applet />
          </Handset>
        </Show>
      </StorageProvider>
    ),
    handset,
  );
}
