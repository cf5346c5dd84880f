/** One face of a family, for a host that has no page to load it into. */
export interface FontFile {
  readonly family: string;
  readonly url: string;
  readonly weight: string;
  readonly style: string;
}

/** A global symbol's name. Fonts wait there, since the module that brings them may run before any host is imported. */
export const FONT_LIST = "solid-responder.fonts";

/** The fonts that no canvas has taken yet. */
export const waitingFonts = (): FontFile[] =>
  ((globalThis as Record<symbol, FontFile[] | undefined>)[Symbol.for(FONT_LIST)] ??= []);
