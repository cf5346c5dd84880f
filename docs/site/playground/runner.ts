import { fetchText, urlOf } from "../client/page.js";
import { COMPILER, RUNTIME, type Compiled, type Fault } from "./protocol.js";
import { createSandbox, type Sandbox } from "./sandbox.js";

interface Tools {
  readonly compile: (source: string) => Compiled;
  readonly sandbox: Sandbox;
}

interface Runner {
  /** Compiles and runs the code. Loads the compiler first, or tries again if that failed. */
  run(code: string): Promise<void>;
  /** Gives the applet the keyboard, once it has started. */
  focus(): Promise<void>;
}

export function createRunner(stage: HTMLElement, show: (status: string, fault?: Fault) => void): Runner {
  let tools: Promise<Tools | undefined> | undefined;
  let failures = 0;

  async function load(): Promise<Tools | undefined> {
    show("Loading the compiler…");
    // A browser remembers that a module's address has failed.
    const address = urlOf(failures > 0 ? `${COMPILER}?attempt=${failures}` : COMPILER);
    try {
      const [{ compile }, runtime] = await Promise.all([
        // eslint-disable-next-line local/imports -- a script that build/bundles.ts makes, not a module of the repository
        import(/* @vite-ignore */ address) as Promise<Pick<Tools, "compile">>,
        fetchText(RUNTIME),
      ]);
      const sandbox = createSandbox(stage, runtime, {
        onStart: () => show("Running"),
        onFault: (fault) => show("Failed while running", fault),
      });
      return { compile, sandbox };
    } catch {
      failures++;
      tools = undefined;
      show("Stopped", { message: "The compiler did not load. Check your connection, and press Run again." });
      return undefined;
    }
  }

  return {
    async run(code) {
      const ready = await (tools ??= load());
      if (!ready) return;
      ready.sandbox.outdate();
      const compiled = ready.compile(code);
      if ("fault" in compiled) return show("Does not compile", compiled.fault);
      show("Starting…");
      ready.sandbox.run(compiled.code);
    },
    async focus() {
      const asker = document.activeElement;
      const ready = await tools;
      // The reader may have gone on to something else while the compiler loaded.
      if (document.activeElement === asker) ready?.sandbox.focus();
    },
  };
}
