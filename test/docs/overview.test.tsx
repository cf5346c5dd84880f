// Makes the pictures of docs/components.md. After changing an example or a component's look, run this with -u.
import { readdirSync, readFileSync } from "node:fs";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import { installCamera } from "../services/camera-fake.js";
import { expectDocsPicture } from "../support/docs-picture.js";

const examples = import.meta.glob(["../../docs/examples/*.tsx", "!**/*.test.tsx"]);
const names = readdirSync("docs/components").map((file) => file.replace(/\.md$/, ""));

/** What brings an example to the state that shows its component best. */
const POSES = {
  application: { keys: ["select", "select", "soft-right"] },
  "camera-preview": { keys: ["select"], before: installCamera },
  combobox: { keys: ["select"] },
  dialogs: { keys: ["select"] },
  editbox: { text: "Amina Diallo" },
  form: { keys: ["down", "down", "select"] },
  layer: { keys: ["select"] },
  "locale-provider": { keys: ["down", "select"] },
  "message-dialog": { keys: ["select"] },
  motion: { keys: ["select"], wait: 1000 },
  "motion-provider": { keys: ["select"], wait: 64 },
  "multi-dialog": { keys: ["select"] },
  navigator: { keys: ["down", "select"] },
  "pin-field": { keys: ["1", "2"] },
  "pointer-provider": { field: "Room" },
  "popup-menus": { keys: ["soft-left"] },
  "scroll-bar": { keys: ["down"] },
  softkey: { keys: ["select"], wait: 12_000 },
  toast: { keys: ["select"] },
  "use-dialogs": { keys: ["select"] },
};

test.each(names)("the picture of %s is current", async (name) => {
  const { keys = [], text, field, wait = 0, before } = POSES[name] ?? {};
  before?.();
  const { default: Example } = await examples[`../../docs/examples/${name}.tsx`]();
  const applet = renderApplet(() => <Example />, { height: 290 });
  await applet.settle();
  applet.press(...keys);
  if (field) applet.tap(applet.getByRole("textbox", { name: field }));
  if (text) applet.type(text);
  await applet.settle();
  applet.advance(wait);
  await expectDocsPicture(applet, `components/${name}`);
});

test("the overview has an entry for each component's page, with its picture and its use", () => {
  const entry =
    /^\[!\[.+\]\(images\/components\/(.+)\.png\)\]\(components\/\1\.md\)<br>\n.+\(components\/\1\.md\).+\n.+\.$/gm;
  const listed = [...readFileSync("docs/components.md", "utf8").matchAll(entry)].map((match) => match[1]);
  expect(listed.toSorted()).toEqual(names.toSorted());
});
