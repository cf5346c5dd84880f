import type { CORE_WORDS } from "../../src/index.js";
import type { DIALOG_WORDS } from "../dialogs/words.js";

/** Every word that the toolkit itself shows or speaks. */
export type Words = typeof CORE_WORDS & typeof DIALOG_WORDS;
