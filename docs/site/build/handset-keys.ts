import { markup } from "../html.js";

/** A short legend of the keyboard's keys. A handset in the docs has no panel, which is where the full legend is. */
export const HANDSET_KEYS = markup`<p class="handset-keys"><span><kbd>F1</kbd> <kbd>F2</kbd> softkeys</span> <span><kbd>Enter</kbd> select</span> <span><kbd>Esc</kbd> clear</span></p>`;
