import { lightTheme } from "../../../theme/theme.js";
import { choiceCode, objectCode, overridesCode, quote } from "./literals.js";
import type { Recording } from "./recording.js";
import { testBody } from "./test-body.js";

/** A guess from the label: "Hello World" is `HelloWorld`, in ./hello-world. Without one, a new project's applet. */
function componentOf(label = ""): { name: string; importLine: string } {
  if (!/^[a-z][a-z\d -]*$/i.test(label)) return { name: "App", importLine: 'import App from "./app";' };
  const words = label.split(/[ -]+/).filter(Boolean);
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return { name, importLine: `import { ${name} } from "./${words.join("-").toLowerCase()}";` };
}

/** Without a time zone, so that the applet's clock reads the same wherever the test runs. */
const localTimeOf = (date: Date) =>
  new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, -1);

function optionsCode({ start, steps, uses }: Recording, exits: boolean, imports: Set<string>): string {
  const args = Object.entries(start.args ?? {}).map(([key, value]) => `${quote(key)}: ${quote(value)}`);
  const device = [uses.network && 'fetch: "manual"', uses.location && `location: ${uses.location}`];
  return objectCode([
    `width: ${start.width}, height: ${start.height}`,
    start.platform !== "browser" && `platform: ${quote(start.platform)}`,
    start.navigation === "linear" && 'navigation: "linear"',
    steps.some(({ action }) => action.kind === "pointer") && "pointer: true",
    start.largeText && "largeText: true",
    start.theme !== lightTheme && `theme: ${choiceCode(start.theme, imports)}`,
    start.locale !== "en" && `locale: ${choiceCode(start.locale, imports)}`,
    Object.values(start.overrides).some(Boolean) && `overrides: ${overridesCode(start.overrides, imports)}`,
    args.length > 0 && `args: ${objectCode(args)}`,
    uses.date && `date: ${quote(localTimeOf(uses.date))}`,
    uses.seed !== undefined && `seed: ${uses.seed}`,
    device.some(Boolean) && `device: ${objectCode(device)}`,
    exits && "onExit",
    uses.errors && "onError",
  ]);
}

/** A whole Vitest file, to be saved beside the applet. */
export function testSource(recording: Recording): string {
  const { name, importLine } = componentOf(recording.start.label);
  const { errors } = recording.uses;
  const imports = new Set<string>();
  const { lines: body, standIns, bodies } = testBody(recording, imports);
  const exits = recording.steps.some((step) => step.action.kind === "exit");
  const options = optionsCode(recording, exits, imports);

  const lines = [
    body.some((line) => line.startsWith("fireEvent")) &&
      'import { fireEvent } from "@solidjs/testing-library";',
    'import "@testing-library/jest-dom/vitest";',
    imports.size > 0 && `import { ${Array.from(imports).sort().join(", ")} } from "solid-responder";`,
    'import { renderApplet } from "solid-responder/testing";',
    `import { expect, test${exits || errors ? ", vi" : ""} } from "vitest";`,
    importLine,
    "",
    standIns.length > 0 && "// Passwords are never recorded. Put one for tests here.",
    ...standIns.map((standIn) => `const ${standIn.name} = ${standIn.code};`),
    standIns.length > 0 && "",
    `test("${name} does what was recorded", async () => {`,
    exits && "  const onExit = vi.fn();",
    errors && "  // The applet threw an error during the recording. Without onError, that fails the test.",
    errors && "  const onError = vi.fn();",
    `  const applet = renderApplet(() => <${name} />, ${options});`,
    ...body.map((line) => `  ${line}`),
    "});",
    bodies.length > 0 &&
      "\n// What the servers answered. Check it for private data before you share this file.",
    ...bodies.map((code, index) => `const BODY${index + 1} = ${code};`),
  ];
  return `${lines.filter((line) => typeof line === "string").join("\n")}\n`;
}
