import { createCamera, createConfig, createTimer, mount, useDialogs } from "solid-responder";
import { startApplet } from "solid-responder/node";
import { explore, renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";

const Applet = () => "Hello";
const inApplet = (call) => () => renderApplet(() => void call());
const storge = 1;

test.each([
  ["mount()", () => mount(Applet, document.body, { storge })],
  ["startApplet()", () => startApplet(Applet, { storge })],
  ["startApplet()'s framebuffer", () => startApplet(Applet, { framebuffer: { path: "none", storge } })],
  ["startApplet()'s input", () => startApplet(Applet, { inputs: [{ path: "none", storge }] })],
  ["renderApplet()", () => renderApplet(Applet, { storge })],
  ["type()", () => renderApplet(Applet).type("a", { storge })],
  ["explore()", () => explore(Applet, { storge })],
  ["createConfig()", inApplet(() => createConfig({ name: "a", defaults: {}, storge }))],
  ["createCamera()", inApplet(() => createCamera({ storge }))],
  ["createTimer()", inApplet(() => createTimer(() => {}, 1, { storge }))],
  ...["alert", "confirm", "prompt"].map((name) => [
    `${name}()`,
    inApplet(() => useDialogs()[name]("", { storge })),
  ]),
])("%s names an option that it does not have", async (name, call) => {
  await expect(async () => call()).rejects.toThrow(`${name} has no option "storge". It has: `);
});
