import { pathOf, type Responder } from "./responder.js";

/** What the application was doing. `update` is Solid running components and effects. */
export type ErrorPhase = "handler" | "layout" | "paint" | "update";

/** An error that an applet threw, with where it happened. What was thrown is its `cause`. */
export class AppletError extends Error {
  override readonly name = "AppletError";
  override readonly cause: unknown;

  constructor(
    cause: unknown,
    readonly phase: ErrorPhase,
    /** Such as `TitleWindow "Notes" > TextMenu > MenuItem`. */
    readonly path: string,
  ) {
    super(`${cause instanceof Error ? cause.message : String(cause)} (${phase} of ${path})`);
    this.cause = cause;
  }
}

export function reportError(responder: Responder, phase: ErrorPhase, cause: unknown): void {
  const error = cause instanceof AppletError ? cause : new AppletError(cause, phase, pathOf(responder));
  responder.tree.hooks.report(responder, error);
}
