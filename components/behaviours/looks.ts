import type { StateStyle } from "../../src/index.js";

/** A row or a button that has focus. */
export const FOCUSED: StateStyle = { background: "accent", color: "onAccent" };

export const DISABLED: StateStyle = { color: "disabledText" };

/** A frame or a caption that shows focus by its colour. */
export const ACCENT_EDGE: StateStyle = { borderColor: "accent" };
export const ACCENT_TEXT: StateStyle = { color: "accent" };

/** The room that keeps rows clear of a scroller's thumb. */
export const GUTTER = 6;
