import type { BundledLanguage, Highlighter } from "shiki";
import { colouredLine, THEME } from "./syntax-theme.js";
import { markup, type Html } from "../html.js";

let highlighter: Promise<Highlighter> | undefined;

/** Highlights code as HTML. A language that Shiki does not know stays plain. */
export async function highlight(code: string, language: string): Promise<Html> {
  // Imported late, since every run of Vite and Vitest loads this file.
  const { bundledLanguages, createHighlighter } = await import("shiki");
  if (!Object.hasOwn(bundledLanguages, language)) return markup`${code}`;
  const shiki = await (highlighter ??= createHighlighter({ themes: [THEME], langs: [] }));
  const lang = language as BundledLanguage;
  await shiki.loadLanguage(lang);
  // With a time limit, a busy machine would leave lines half coloured.
  const lines = shiki.codeToTokensBase(code, { lang, theme: THEME, tokenizeTimeLimit: 0 });
  return markup`${lines.map((line, index) => [index > 0 && "\n", colouredLine(line)])}`;
}

/** Reformats TSX to fit the column beside a handset, which is narrower than the repository's files. */
export async function reformatToWidth(code: string, printWidth: number): Promise<string> {
  const { format } = await import("prettier");
  const formatted = await format(code, { parser: "typescript", filepath: "example.tsx", printWidth });
  // With a line for each name, the imports would push the example out of sight.
  const fullLine = new RegExp(`(.{1,${printWidth - 2}})(?: |$)`, "g");
  return formatted.replace(/(?<=^import \{\n)[^}]+/gm, (names) =>
    names.trim().replace(/\s+/g, " ").replace(fullLine, "  $1\n"),
  );
}
