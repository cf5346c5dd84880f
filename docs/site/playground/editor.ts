import { createHighlighterCoreSync } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import tsx from "shiki/langs/tsx.mjs";
import { part } from "../client/page.js";
import { colouredLine, THEME } from "../code/colours.js";
import { markup } from "../code/html.js";
import { indentOnKeys } from "./indent.js";

/** Past this many characters, colouring on every key would make typing slow. */
const LONGEST_COLOURED = 20_000;

export interface Editor {
  readonly input: HTMLTextAreaElement;
  setCode(code: string): void;
  /** Marks a line, counted from 1, until the next edit. */
  markLine(line: number | undefined): void;
}

/** A plain text area over coloured lines, so that undo, input methods and screen readers are the browser's own. */
export function createEditor(element: HTMLElement): Editor {
  const input = part("textarea", HTMLTextAreaElement, element);
  const lines = part(".lines", HTMLElement, element);
  const shiki = createHighlighterCoreSync({
    themes: [THEME],
    langs: [tsx],
    engine: createJavaScriptRegexEngine(),
  });

  function paint(): void {
    const lang = input.value.length > LONGEST_COLOURED ? "text" : "tsx";
    // The first line compiles the grammar, and a time limit would leave it half coloured.
    const tokens = shiki.codeToTokensBase(input.value, {
      lang,
      theme: THEME,
      tokenizeMaxLineLength: 1000,
      tokenizeTimeLimit: 0,
    });
    lines.innerHTML = markup`${tokens.map((line) => markup`<div>${colouredLine(line)}</div>`)}`.markup;
    // The text area may have scrolled to its caret before the lines made room.
    input.scrollTo(0, 0);
  }
  input.addEventListener("input", paint);
  indentOnKeys(input);

  return {
    input,
    setCode(code) {
      input.value = code;
      input.setSelectionRange(0, 0);
      paint();
      element.scrollTo(0, 0);
    },
    markLine(line) {
      [...lines.children].forEach((each, index) => each.classList.toggle("faulty", index + 1 === line));
    },
  };
}
