import { copyOnClick } from "../client/copy.js";
import { fetchText, part, urlOf } from "../client/page.js";
import { codeAt } from "./address.js";
import { createEditor } from "./editor.js";
import { COMPILER, RUNTIME, type Compiled, type Fault } from "./protocol.js";
import { createSandbox } from "./sandbox.js";
import { encodeCode } from "./share.js";

const TYPING_PAUSE = 400;

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

export async function startPlayground(): Promise<void> {
  const bench = part(".workbench", HTMLElement);
  const examples = part("select", HTMLSelectElement, bench);
  const loading = Promise.all([
    // eslint-disable-next-line local/imports -- a script that build/bundles.ts makes, not a module of the repository
    import(/* @vite-ignore */ urlOf(COMPILER)) as Promise<{ compile: (source: string) => Compiled }>,
    fetchText(RUNTIME),
  ]);
  const editor = createEditor(part(".editor", HTMLElement, bench));

  function show(status: string, fault?: Fault): void {
    part("[role=status]", HTMLElement, bench).textContent = status;
    const place = fault?.line ? `Line ${fault.line}: ` : "";
    part(".fault", HTMLElement, bench).textContent = fault ? place + fault.message : "";
    editor.markLine(fault?.line);
  }

  const tools = loading.then(
    ([{ compile }, runtime]) => ({
      compile,
      sandbox: createSandbox(part(".stage", HTMLElement), runtime, {
        onStart: () => show("Running"),
        onFault: (fault) => show("Failed while running", fault),
      }),
    }),
    (error: unknown) => show("Stopped", { message: `The compiler did not load. ${messageOf(error)}` }),
  );

  async function run(): Promise<void> {
    const ready = await tools;
    if (!ready) return;
    ready.sandbox.outdate();
    const compiled = ready.compile(editor.input.value);
    if ("fault" in compiled) return show("Does not compile", compiled.fault);
    show("Starting…");
    ready.sandbox.run(compiled.code);
  }

  let pause: number | undefined;

  async function open(): Promise<void> {
    clearTimeout(pause);
    try {
      const { code, example = "" } = await codeAt(location.hash);
      examples.value = example;
      editor.setCode(code);
      await run();
    } catch (error) {
      show("Stopped", { message: messageOf(error) });
    }
  }

  /** The address always holds the code, so that neither a reload nor a look at another example loses it. */
  async function save(): Promise<string> {
    history.replaceState(null, "", `#code=${await encodeCode(editor.input.value)}`);
    return location.href;
  }

  editor.input.addEventListener("input", () => {
    examples.value = "";
    clearTimeout(pause);
    pause = window.setTimeout(() => void save().then(run), TYPING_PAUSE);
  });
  editor.input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey))
      void tools.then((ready) => ready?.sandbox.focus());
  });
  examples.addEventListener("change", () => (location.hash = `example=${examples.value}`));
  // Other hashes, such as the skip link's, name no code.
  addEventListener("hashchange", () => /^$|^#(code|example)=/.test(location.hash) && void open());
  part("[data-run]", HTMLElement, bench).addEventListener("click", () => void run());
  copyOnClick(part("[data-share]", HTMLElement, bench), save);
  await open();
}
