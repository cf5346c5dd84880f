import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { darkTheme, lightTheme } from "solid-responder";
import { expect } from "vitest";
import { createCanvas, loadImage } from "./node-canvas.js";
import { renderApplet } from "./render-applet.js";

function write(path, png) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, png);
}

async function pixelsOf(png) {
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return Buffer.from(context.getImageData(0, 0, image.width, image.height).data);
}

/**
 * Compares a screen with the PNG at `path`. As with Vitest's snapshots, `-u` rewrites it, and a missing one is
 * written, except in CI, where that fails.
 */
export async function compareWithReference(
  png,
  path,
  mode = expect.getState().snapshotState._updateSnapshot,
) {
  const exists = existsSync(path);
  if (exists && (await pixelsOf(png)).equals(await pixelsOf(readFileSync(path)))) return;
  if (mode === "all" || (mode === "new" && !exists)) return write(path, png);
  if (!exists)
    throw new Error(
      `The reference image ${path} is missing. Run the tests outside CI, look at it, and commit it.`,
    );
  const actual = join("test-output", path.split(/[\\/]/).at(-1));
  write(actual, png);
  throw new Error(
    `The screen differs from ${path}. It is in ${actual}; if it is right, run the tests with -u.`,
  );
}

/** Compares an applet, after `act`, with `screens/<name>-light.png` and `-dark.png` beside the test. */
export async function expectReferenceScreens(name, applet, act, options = {}) {
  for (const [themeName, theme] of Object.entries({ light: lightTheme, dark: darkTheme })) {
    const rendered = renderApplet(applet, { ...options, theme });
    await act?.(rendered);
    const path = join(dirname(expect.getState().testPath), "screens", `${name}-${themeName}.png`);
    await compareWithReference(rendered.png(), path);
    rendered.unmount();
  }
}
