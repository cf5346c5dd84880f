import type { JSX } from "solid-js";

export type Applet = () => JSX.Element;

/** The applet among a file's exports. */
export function appletIn(exports: Record<string, unknown>, file: string, wanted: string | undefined): Applet {
  const functions = Object.keys(exports).filter((name) => typeof exports[name] === "function");
  // As in JSX, a capital tells a component from any other function.
  const components = functions.filter(([first = ""]) => first !== first.toLowerCase());
  const name = wanted ?? (components.length === 1 && !("default" in exports) ? components.join() : "default");
  if (functions.includes(name)) return exports[name] as Applet;
  const advice =
    components.length > 0
      ? `Choose one with --export: ${components.join(", ")}.`
      : "Write `export default function App() { … }`.";
  throw new Error(
    `${file} has no ${wanted ? `export "${wanted}"` : "default export"} that is a component. ${advice}`,
  );
}
