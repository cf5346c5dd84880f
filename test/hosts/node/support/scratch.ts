import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A path in a folder that is removed when the test ends. */
export function scratchPath(name) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "responder-node-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

export function scratchFile(name, content) {
  const path = scratchPath(name);
  writeFileSync(path, content);
  return path;
}

export function scratchPipe() {
  const path = scratchPath("event0");
  execFileSync("mkfifo", [path]);
  return path;
}
