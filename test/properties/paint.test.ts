import fc from "fast-check";
import { expect, test } from "vitest";
import { play, runs, story } from "./random-applet.js";

function firstDifference(actual, expected, width) {
  if (actual.equals(expected)) return undefined;
  const pixel = actual.findIndex((byte, index) => byte !== expected[index]) >> 2;
  const hex = (bytes) => bytes.toString("hex", pixel * 4, pixel * 4 + 4);
  return `at ${pixel % width},${Math.floor(pixel / width)}: ${hex(actual)}, not ${hex(expected)}`;
}

test("a partial repaint equals a full repaint, pixel for pixel", () => {
  const property = fc.property(story, (each) =>
    play(each, (applet) => {
      expect(firstDifference(applet.pixels(), applet.freshPixels(), applet.canvas.width)).toBeUndefined();
    }),
  );
  fc.assert(property, runs(50));
});

test("so does one in the middle of an animation, and once they have all ended nothing is left running", () => {
  const property = fc.property(
    story,
    fc.infiniteStream(fc.constantFrom(0, 16, 48, 100, 400)),
    (each, pauses) =>
      play(
        each,
        (applet) => {
          const pause = pauses.next().value;
          applet.advance(pause);
          expect(firstDifference(applet.pixels(), applet.freshPixels(), applet.canvas.width)).toBeUndefined();
          if (pause === 400) expect(applet.pending().frames).toBe(0);
        },
        true,
      ),
  );
  fc.assert(property, runs(25));
});
