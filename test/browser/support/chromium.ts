import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];

function isProgram(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The first of these programs that is on PATH. */
export function findProgram(names, env = process.env) {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
}

/** The browser that CHROMIUM_PATH names, else the first one on PATH. */
export function findChromium(env = process.env) {
  if (env.CHROMIUM_PATH) {
    if (isProgram(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is "${env.CHROMIUM_PATH}", which is not a program that can be run.`);
  }
  const found = findProgram(NAMES, env);
  if (found) return found;
  throw new Error(
    `The browser tests need Chromium, and PATH has none of: ${NAMES.join(", ")}. ` +
      "Install it (on Debian: apt-get install chromium), or set CHROMIUM_PATH to the program.",
  );
}

/** Starts a headless Chromium, with any further flags. The caller closes it. */
export function launchChromium(flags = []) {
  return chromium.launch({
    executablePath: findChromium(),
    // Playwright's own flags already turn off background networking, updates and sync.
    args: ["--disable-gpu", "--disable-quic", ...flags],
  });
}
