import { dirname } from "node:path";
import { expect, test } from "vitest";
import { findChromium } from "./support/chromium.js";

test("CHROMIUM_PATH names the browser", () => {
  expect(findChromium({ CHROMIUM_PATH: process.execPath, PATH: process.env.PATH })).toBe(process.execPath);
});

test("a missing browser is a failure that names the remedy", () => {
  expect(() => findChromium({ PATH: "" })).toThrow(/Install it.*or set CHROMIUM_PATH/);
  expect(() => findChromium({ CHROMIUM_PATH: dirname(process.execPath) })).toThrow(/not a program/);
});
