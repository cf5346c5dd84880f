import { arabic, hindi, japanese } from "solid-responder";
import { expect, test, vi } from "vitest";
import { CATALOGUE } from "../../demos/gallery/catalogue.js";
import { Gallery } from "../../demos/gallery/gallery.js";
import { focused } from "../support/focus.js";
import { renderRigged } from "../support/rigged.js";

const WANDER = ["down", "select", "right", "down", "5", "select", "left", "up", "down", "down", "select"];

test.each([
  ["English", 0, {}],
  ["Japanese", 1, { width: 320, height: 240 }],
  ["Hindi", 2, { width: 128, height: 160 }],
  ["Arabic", 3, {}],
])("in %s, every page opens, takes keys, repaints truly, and closes", (_, language, size) => {
  const onExit = vi.fn();
  const { press, advance, repainted, pixels, freshPixels, application } = renderRigged(() => <Gallery />, {
    ...size,
    onExit,
  });
  press("soft-left", "2", ...Array(language).fill("down"), "select");
  const home = application.focus.path[1];
  for (const [, , names] of CATALOGUE) {
    expect(focused()).toBe(names[language]);
    press("select");
    expect(application.focus.path[1] === home).toBe(false);
    for (const key of WANDER) {
      if (application.focus.path[1] !== home) press(key);
      advance(200);
      repainted();
    }
    expect(pixels().equals(freshPixels()), `the picture of ${names[0]}`).toBe(true);
    for (let tries = 0; tries < 40 && application.focus.path[1] !== home; tries++) {
      press("clear");
      advance(800);
    }
    press("down");
  }
  expect(onExit).not.toHaveBeenCalled();
});

test("the look menu switches theme, text size and screen", () => {
  const onScreenSize = vi.fn();
  const { press, colorAt, application } = renderRigged(() => <Gallery onScreenSize={onScreenSize} />);
  press("soft-left", "1", "down", "select");
  expect(colorAt(2, 200)).toBe("#10141d");
  press("soft-left", "3");
  expect(application.focus.path.at(-1).bounds.height).toBe(42);
  press("soft-left", "4", "up", "select");
  expect(onScreenSize).toHaveBeenCalledWith({ width: 128, height: 160 });
});

test.each([japanese, hindi, arabic])("the words of $lang keep their placeholders", ({ words }) => {
  const placeholders = (name) => words[name].match(/\{\w+\}/g).sort();
  expect(["dateTooEarly", "dateTooLate", "editboxAmbiguousNumber"].map(placeholders)).toEqual([
    ["{limit}"],
    ["{limit}"],
    ["{fraction}", "{whole}"],
  ]);
});
