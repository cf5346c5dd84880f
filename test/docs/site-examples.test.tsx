import { renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";

const examples = import.meta.glob(["../../docs/examples/*.tsx", "!**/*.test.tsx"], { import: "default" });
const sources = import.meta.glob(["../../docs/examples/*.tsx", "!**/*.test.tsx"], {
  query: "?raw",
  import: "default",
});

const IN_THE_PLAYGROUND = [
  "solid-js",
  "solid-js/store",
  "solid-responder",
  "solid-responder/collections",
  "solid-responder/device",
  "date-fns/locale/de",
];

describe.each(Object.keys(examples))("%s", (file) => {
  test("shows something, and takes keys without an error", async () => {
    const Example = await examples[file]();
    const applet = renderApplet(() => <Example />);
    await applet.settle();
    expect(applet.text()).toMatch(/[\p{L}\p{N}]/u);
    for (const key of ["down", "right", "5", "select", "up", "left", "soft-left"]) applet.press(key);
    await applet.settle();
  });

  test("imports only what the playground has", async () => {
    const names = [...(await sources[file]()).matchAll(/^(?:import|}) (?:.*from )?"(.+)";$/gm)].map(
      (match) => match[1],
    );
    expect(names).toContain("solid-responder");
    expect(names.filter((name) => !IN_THE_PLAYGROUND.includes(name))).toEqual([]);
  });
});
