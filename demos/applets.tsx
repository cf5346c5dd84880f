import type { Component } from "solid-js";
import { Notes } from "./notes/notes.js";

export interface Applet {
  /** Its folder, and the hash that chooses it. */
  readonly id: string;
  readonly name: string;
  readonly summary: string;
  /** What a visitor might do first. */
  readonly steps: readonly string[];
  readonly component: Component;
}

/** The first is shown when the hash names none. */
export const APPLETS: readonly [Applet, ...Applet[]] = [
  {
    id: "notes",
    name: "Notes",
    summary: "A menu, softkeys and a dialog",
    steps: [
      "Move with up and down.",
      "Open a note with the centre key.",
      "Add one with the left softkey.",
      "Go back, or exit, with clear.",
    ],
    component: Notes,
  },
];
