import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { requireCanvas } from "./canvas.js";

/** Vitest's snapshot mode: rewrite every reference that differs, write only missing ones, or write none. */
export type UpdateMode = "all" | "new" | "none";

const GAP = 8;

function decode(png: Buffer) {
  const { createCanvas, Image } = requireCanvas("toMatchScreen()");
  const image = new Image();
  image.src = png;
  if (!image.width) return undefined;
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

type Picture = NonNullable<ReturnType<typeof decode>>;

/** Counts the pixels that differ. `diff` draws the reference, the screen, and a faded screen with those pixels in red. */
function compare(expected: Picture, actual: Picture): { count: number; diff: () => Buffer } {
  const { createCanvas, ImageData } = requireCanvas("toMatchScreen()");
  const marked = new ImageData(actual.width, actual.height);
  const sameSize = expected.width === actual.width && expected.height === actual.height;
  let count = 0;
  for (let at = 0; at < actual.data.length; at += 4) {
    const differs =
      !sameSize || [0, 1, 2, 3].some((channel) => expected.data[at + channel] !== actual.data[at + channel]);
    const faded = 200 + (actual.data[at + 1] ?? 0) / 5;
    marked.data.set(differs ? [255, 0, 0, 255] : [faded, faded, faded, 255], at);
    if (differs) count++;
  }
  function diff(): Buffer {
    const sheet = createCanvas(
      expected.width + 2 * (actual.width + GAP),
      Math.max(expected.height, actual.height),
    );
    [expected, actual, marked].reduce((x, picture) => {
      sheet.getContext("2d").putImageData(picture, x, 0);
      return x + picture.width + GAP;
    }, 0);
    return sheet.toBuffer("image/png");
  }
  return { count, diff };
}

/** Compares a screen with its reference, writing files as the mode allows. Returns what is wrong, if anything. */
export function checkScreenshot(png: Buffer, path: string, mode: UpdateMode): string | undefined {
  const diffPath = path.replace(/\.png$/, ".diff.png");
  const shown = relative(process.cwd(), path);
  const reference = existsSync(path) ? readFileSync(path) : undefined;
  rmSync(diffPath, { force: true });
  if (reference?.equals(png)) return undefined;

  const [expected, actual] = [reference && decode(reference), decode(png)];
  const result = expected && actual && compare(expected, actual);
  if (result?.count === 0) return undefined;
  if (mode === "all" || (mode === "new" && !reference)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, png);
    return undefined;
  }
  if (!reference)
    return `The reference ${shown} is missing, and CI writes none. Run the test elsewhere, look at the picture, and commit it.`;
  if (!result) return `The reference ${shown} is no picture. Run the test with -u to write it again.`;
  writeFileSync(diffPath, result.diff());
  const sizes = `${actual.width}×${actual.height}, and ${shown} is ${expected.width}×${expected.height}`;
  const what =
    expected.width === actual.width && expected.height === actual.height
      ? `differs from ${shown} in ${result.count} pixels`
      : `is ${sizes}`;
  return `The screen ${what}. ${relative(process.cwd(), diffPath)} shows both and their difference. If the change is right, run the test with -u.`;
}
