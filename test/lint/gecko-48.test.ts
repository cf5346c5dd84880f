import { ESLint, Linter } from "eslint";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import ts from "typescript-eslint";
import { afterAll, expect, test } from "vitest";
import { gecko48 } from "../../.ci/lint/gecko-48.js";

const root = mkdtempSync(path.join(tmpdir(), "responder-gecko-"));
afterAll(() => rmSync(root, { recursive: true }));

const CASES = [
  ["document.body.append('a');", "Element.append"],
  ["document.querySelector('input')?.replaceChildren();", "Element.replaceChildren"],
  [
    "(context: CanvasRenderingContext2D) => context.roundRect(0, 0, 1, 1);",
    "CanvasRenderingContext2D.roundRect",
  ],
  ["({ fontBoundingBoxAscent }: TextMetrics) => 0;", "TextMetrics.fontBoundingBoxAscent"],
  ["(signal: AbortSignal) => signal.throwIfAborted;", "AbortSignal.throwIfAborted"],
  ["document.body.addEventListener('focusin', () => {});", "focusin event"],
  ["addEventListener('pointerdown', () => {});", "pointerdown event"],
  ["for (const type of ['blur', 'focusout']) document.addEventListener(type, () => {});", "focusout event"],
  [
    "(listen: (target: EventTarget, type: string) => void) => listen(document.body, 'beforeinput');",
    "beforeinput event",
  ],
  ["document.body.onpointerup = null;", "pointerup event"],
  ["for (const type of ['keydown', 'blur', 'back']) document.body.addEventListener(type, () => {});"],
  ["new AbortController().signal.addEventListener('abort', () => {});"],
  ["new window.ResizeObserver(() => {});", "ResizeObserver"],
  ["requestIdleCallback(() => {});", "Window.requestIdleCallback"],
  ["new Intl.PluralRules();", "Intl.PluralRules"],
  ["new Intl.DateTimeFormat().formatToParts();", "Intl.DateTimeFormat.formatToParts"],
  ["new WeakRef({});", "WeakRef"],
  ["/(?<=a)b/;", "a lookbehind"],
  ["1n;", "a BigInt"],
  ["document.body.appendChild(new Image()); new Path2D('M0 0');"],
  ["queueMicrotask(() => [[1]].flat().at(0));"],
  ["document.body.getRootNode?.();"],
  ["typeof OffscreenCanvas === 'function' && new OffscreenCanvas(1, 1);"],
  ["'inert' in document.body && document.body.inert;"],
  ["((list: { append(): void }) => list.append());"],
];

// One file with a line for each case, since the type checker is slow to start.
test("the rule reports what Gecko 48 lacks, unless it is polyfilled or asked about", () => {
  const code = CASES.map(([line]) => line).join("\n");
  const compilerOptions = { strict: true, lib: ["es2022", "dom"], types: [] };
  writeFileSync(path.join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(path.join(root, "a.ts"), code);
  const config = {
    files: ["*.ts"],
    languageOptions: { parser: ts.parser, parserOptions: { projectService: true, tsconfigRootDir: root } },
    plugins: { local: { rules: { gecko48 } } },
    rules: { "local/gecko48": "error" },
  };
  const found = new Linter({ cwd: root }).verify(code, config, path.join(root, "a.ts"));
  expect(found.map(({ line, message }) => [line, message])).toEqual(
    CASES.flatMap(([, name], index) => (name ? [[index + 1, expect.stringContaining(` ${name}`)]] : [])),
  );
});

test.each([
  ["components/menus/a.tsx", true],
  ["src/hosts/dom/a.ts", true],
  ["src/tooling/kaios/error-screen.ts", true],
  ["src/tooling/kaios/plugin.ts", false],
  ["src/simulator/a.ts", false],
])("whether %s must run on KaiOS: %s", async (file, isOn) => {
  const { rules } = await new ESLint({
    cwd: path.resolve(import.meta.dirname, "../.."),
  }).calculateConfigForFile(file);
  expect("local/gecko-48" in rules).toBe(isOn);
});
