import { ESLint } from "eslint";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import ts from "typescript-eslint";
import { afterAll, describe, expect, test } from "vitest";

const checkout = path.resolve(import.meta.dirname, "../..");
const root = mkdtempSync(path.join(tmpdir(), "responder-lint-"));
afterAll(() => rmSync(root, { recursive: true }));

function write(file, code) {
  mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  writeFileSync(path.join(root, file), code);
}

copyFileSync(path.join(checkout, "package.json"), path.join(root, "package.json"));
write("components/index.ts", 'export * from "./dialogs/a.js";');
write("components/dialogs/a.tsx", 'export type { Button } from "../controls/a.js";');
write("components/controls/a.tsx", 'export const icon = import("../icons/a.js");');

// The project's own configuration, without the type checker, which would take seconds to start.
const eslint = new ESLint({
  cwd: root,
  overrideConfigFile: path.join(checkout, "eslint.config.js"),
  overrideConfig: [ts.configs.disableTypeChecked, { settings: { root } }],
});

async function lint(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: path.join(root, file) });
  return messages.map(({ message }) => message);
}

const only = (text) => [expect.stringContaining(text)];

describe("imports", () => {
  test.each([
    'import "../events/a.js";',
    'import { a } from "../events/a.js"; a();',
    'import type { A } from "../events/a.js"; export type B = A;',
    'export type B = import("../events/a.js").A;',
    'export { a } from "../events/a.js";',
    'export type { A } from "../events/a.js";',
    'export * from "../events/a.js";',
    'export * as a from "../events/a.js";',
    'await import("../events/a.js");',
    "await import(`../events/a.js`);",
    "export const load = (name) => import(`../events/${name}.js`);",
    'import "../geometry/../events/a.js";',
    'import "/src/engine/events/a.js";',
  ])("sees the import in %s", async (code) => {
    expect(await lint("src/engine/tree/a.ts", code)).toEqual(
      only("src/engine/tree may not import src/engine/events"),
    );
  });

  test.each([
    ["src/engine/geometry/a.ts", "../tree/a.js", "may not import src/engine/tree"],
    ["src/engine/events/deep/a.ts", "../../focus/a.js", "may not import src/engine/focus"],
    ["src/engine/focus/a.ts", "../layout/a.js", "may not import src/engine/layout"],
    ["src/solid/a.ts", "../theme/a.js", "may not import src/theme"],
    ["src/hosts/dom/a.ts", "../node/a.js", "may not import src/hosts/node"],
    ["src/tooling/a.ts", "../hosts/dom/a.js", "may not import src/hosts/dom"],
    ["src/solid/a.ts", "../index.js", "may not import src/index"],
    ["src/solid/a.ts", "solid-responder/simulator", "may not import src/simulator"],
    ["src/solid/a.ts", "../../test/support/a.js", "may not import test/support"],
    ["src/simulator/a.ts", "../../components/icons/a.js", "may not import components/icons"],
    ["src/simulator/a.ts", "solid-responder", "may not import components/index"],
    ["src/index.ts", "./hosts/node/a.js", "may not import src/hosts/node"],
    ["src/engine/runtime/a.ts", "solid-js", "may not import Solid"],
    ["src/engine/text/a.ts", "solid-js/store", "may not import Solid"],
    ["src/engine/paint/a.ts", "node:fs", "may not import Node"],
    ["src/engine/tree/a.ts", "events", "may not import Node"],
    ["src/sound/a.ts", "./b.js", "src/sound has no row"],
    ["components/menus/a.tsx", "../../src/engine/tree/a.js", "only src/index.ts and each other"],
    ["components/index.ts", "../src/solid/a.js", "only src/index.ts and each other"],
    ["components/menus/a.tsx", "../index.js", "entry imports every family"],
    ["components/menus/a.tsx", "solid-responder", "entry imports every family"],
    ["components/controls/b.tsx", "../dialogs/a.js", "controls > components/dialogs > components/controls"],
    ["components/icons/b.tsx", "../dialogs/a.js", "dialogs > components/controls > components/icons"],
    ["demos/notes/a.tsx", "../../src/index.js", "by a public name"],
    ["demos/notes/a.tsx", "../../components/index.js", "by a public name"],
    ["demos/notes/a.tsx", "solid-responder/tree", "by a public name"],
    ["demos/notes/a.tsx", "../../docs/a.js", "by a public name"],
    ["docs/a.tsx", "../src/index.js", "by a public name"],
  ])("%s may not import %s", async (file, specifier, message) => {
    expect(await lint(file, `import "${specifier}";`)).toEqual(only(message));
  });

  test.each([
    ["src/engine/geometry/a.ts", "./b.js"],
    ["src/engine/events/a.ts", "../tree/a.js"],
    ["src/engine/events/deep/a.ts", "../../geometry/a.js"],
    ["src/engine/text/a.ts", "bidi-js"],
    ["src/collections/a.ts", "solid-js"],
    ["src/solid/a.ts", "solid-js"],
    ["src/hosts/node/a.ts", "node:fs"],
    ["src/simulator/a.ts", "../engine/text/a.js"],
    ["src/testing/a.ts", "../hosts/node/a.js"],
    ["src/index.ts", "./engine/geometry/a.js"],
    ["components/index.ts", "./dialogs/a.js"],
    ["components/dialogs/b.tsx", "./a.js"],
    ["components/dialogs/b.tsx", "../icons/a.js"],
    ["components/dialogs/b.tsx", "../../src/index.js"],
    ["demos/notes/a.tsx", "solid-responder"],
    ["demos/notes/a.tsx", "./b.css?inline"],
    ["demos/notes/a.tsx", "date-fns"],
    ["demos/main.tsx", "solid-responder/simulator"],
    ["docs/a.tsx", "../demos/notes/a.js"],
    ["test/a.test.ts", "../src/engine/tree/a.js"],
  ])("%s may import %s", async (file, specifier) => {
    expect(await lint(file, `import "${specifier}";`)).toEqual([]);
  });

  test("reports an import that it cannot follow", async () => {
    const code = "export const load = (name) => import(name);";
    expect(await lint("src/solid/a.ts", code)).toEqual(only("Name the module with a string"));
  });
});

describe("the host's globals", () => {
  test.each(["document", "window", "process", "setTimeout", "console", "Path2D", "globalThis"])(
    "%s is for hosts, not for the engine",
    async (name) => {
      const code = `export const found = ${name};`;
      expect(await lint("src/engine/paint/a.ts", code)).toEqual(only(`the host's \`${name}\``));
      expect(await lint("src/hosts/dom/a.ts", code)).toEqual([]);
    },
  );

  test.each([
    "export type Context = CanvasRenderingContext2D;",
    "export type Title = typeof document.title;",
    "export const titleOf = (window) => window.document;",
    "export const sizes = new Map([[Math.PI, undefined] as const]);",
  ])("the engine may write %s", async (code) => {
    expect(await lint("src/engine/paint/a.ts", code)).toEqual([]);
  });
});

test("DOM JSX is for demos, not for the library", async () => {
  const code = "export const Box = () => <div />;";
  expect(await lint("src/simulator/a.tsx", code)).toEqual(only("DOM JSX"));
  expect(await lint("components/menus/a.tsx", code)).toEqual(only("DOM JSX"));
  expect(await lint("demos/a.tsx", code)).toEqual([]);
  expect(await lint("src/solid/a.tsx", "export const Box = (props) => <props.as gap={1} />;")).toEqual([]);
});

test.each([
  ["export let a: any;", only("Unexpected any")],
  ["export const a = [1][0]!;", only("non-null assertion")],
  ["debugger; // eslint-disable-line no-debugger", only("undescribed directive")],
  ["debugger; // eslint-disable-line -- a reason", only("unlimited")],
  ["export {}; // eslint-disable-line no-debugger -- a reason", only("Unused eslint-disable")],
  ["// @ts-expect-error\nexport {};", only("Include a description")],
  ["debugger; // eslint-disable-line no-debugger -- a reason", []],
])("judges the escape hatch in %j", async (code, messages) => {
  expect(await lint("src/engine/tree/a.ts", code)).toEqual(messages);
});
