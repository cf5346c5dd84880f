import { expect, test } from "vitest";
import { Damage } from "../../../src/engine/geometry/damage.js";

const rect = (x, y, width, height) => ({ x, y, width, height });
const screen = rect(0, 0, 240, 320);
function damageOf(...rects) {
  const damage = new Damage(screen);
  rects.forEach((each) => damage.add(each));
  return damage.take();
}

test("rectangles merge when their union costs no more than the two", () => {
  expect(damageOf(rect(0, 0, 100, 30), rect(0, 30, 100, 30))).toEqual([rect(0, 0, 100, 60)]);
  expect(damageOf(rect(0, 0, 100, 30), rect(0, 31, 100, 30))).toHaveLength(2);
});

test("a rectangle that bridges two others joins all three", () => {
  expect(damageOf(rect(0, 0, 9, 9), rect(0, 18, 9, 9), rect(0, 9, 9, 9))).toEqual([rect(0, 0, 9, 27)]);
});

test("damage is cut to the screen", () => {
  expect(damageOf(rect(230, -5, 50, 10), rect(300, 0, 5, 5))).toEqual([rect(230, 0, 10, 5)]);
});

test("past 32 rectangles the whole screen is damaged", () => {
  const dots = (count) => Array.from({ length: count }, (_, index) => rect(index * 5, index * 5, 1, 1));
  expect(damageOf(...dots(32))).toHaveLength(32);
  expect(damageOf(...dots(33))).toEqual([screen]);
});
