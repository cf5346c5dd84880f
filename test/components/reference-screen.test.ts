import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { compareWithReference } from "../support/reference-screen.js";
import { renderApplet } from "../support/render-applet.js";

test("a missing reference fails in CI and is written elsewhere, and one that differs fails", async () => {
  const folder = mkdtempSync(join(tmpdir(), "screens-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "deliberately-different.png");
  const [before, after] = ["Before", "After"].map((text) => renderApplet(() => text).png());
  await expect(compareWithReference(before, path, "none")).rejects.toThrow("is missing");
  expect(existsSync(path)).toBe(false);
  await compareWithReference(before, path, "new");
  await compareWithReference(before, path, "none");
  await expect(compareWithReference(after, path, "new")).rejects.toThrow("differs");
});

test("in CI, references are never written", () => {
  const mode = expect.getState().snapshotState._updateSnapshot;
  expect(process.env.CI ? ["none"] : ["new", "all"]).toContain(mode);
});
