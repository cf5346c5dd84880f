const counter = `createSignal(isServer ? "server" : 0)`;

/** An applet, and in its own node_modules one library in each form that Solid libraries are published in. */
export const LIBRARY_APPLET = {
  "libraries/node_modules/common-js/package.json": "{}",
  "libraries/node_modules/common-js/index.js": `const { createSignal } = require("solid-js");
const { createStore } = require("solid-js/store");
const { isServer } = require("solid-js/web");
exports.createCounter = () => ${counter};
exports.createTotals = () => createStore({ total: 0 });`,

  "libraries/node_modules/@acme/jsx/package.json": JSON.stringify({
    type: "module",
    exports: { ".": { node: "./server.js", solid: "./index.jsx", default: "./server.js" } },
  }),
  "libraries/node_modules/@acme/jsx/server.js": `export const Shown = () => "server";`,
  "libraries/node_modules/@acme/jsx/index.jsx": `import { createEffect, Show } from "solid-js";
const Log = (props) => void createEffect(() => console.log(props.text));
export const Shown = (props) => <Show when={true}><Log text={props.text} /></Show>;`,

  "libraries/node_modules/plain/package.json": JSON.stringify({
    type: "module",
    exports: { browser: "./browser.js", default: "./node.js" },
  }),
  "libraries/node_modules/plain/browser.js": `export default "browser";`,
  "libraries/node_modules/plain/node.js": `export default "node";`,

  "libraries/app.tsx": `import { Shown } from "@acme/jsx";
import { createCounter, createTotals } from "common-js";
import build from "plain";
import { batch } from "solid-js";
import { Button, TitleWindow } from "solid-responder";

export default function App() {
  const [[count, setCount], [totals, setTotals]] = [createCounter(), createTotals()];
  return (
    <TitleWindow title="Libraries">
      <Button onPress={() => batch(() => (setCount(1), setTotals("total", 2)))}>Add</Button>
      <Shown text={[build, count(), totals.total].join(" ")} />
    </TitleWindow>
  );
}`,
};

/** What it prints for one press of select. */
export const LIBRARY_OUTPUT = "node 0 0\nnode 1 2\n";
