// The addresses of the two scripts that build/bundles.ts makes.
export const RUNTIME = "playground-runtime.js";
export const COMPILER = "playground-compiler.js";

/** Compiled code calls this in every loop. */
export const LOOP_GUARD = "__guardLoop";

/** What went wrong with the code, and on which of its lines, counted from 1. */
export interface Fault {
  readonly message: string;
  readonly line?: number;
}

export type Compiled = { readonly code: string } | { readonly fault: Fault };

/** What the frame tells the page. */
export type Report =
  | { readonly type: "started" }
  | { readonly type: "height"; readonly height: number }
  | ({ readonly type: "fault" } & Fault);
