// Brings node_modules in line with the lock file, so that a fresh clone starts with one command.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const readJson = (file) => JSON.parse(readFileSync(new URL(file, root), "utf8"));

function installedVersion(folder) {
  try {
    return readJson(`${folder}/package.json`).version;
  } catch {
    return undefined;
  }
}

function isCurrent([folder, { version, optional }]) {
  if (folder === "") return true;
  const installed = installedVersion(folder);
  // Most optional packages are binaries for other platforms.
  return installed === undefined ? optional : installed === version;
}

if (!Object.entries(readJson("package-lock.json").packages).every(isCurrent)) {
  console.log("Installing the dependencies that are missing or out of date.");
  // Not `npm ci`, which would first delete what is there. The shell is how Windows finds npm.cmd.
  const { status, error } = spawnSync(
    "npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund",
    {
      cwd: root,
      shell: true,
      stdio: "inherit",
    },
  );
  if (status !== 0) {
    console.error(`Could not install the dependencies: ${error?.message ?? "see npm's message above."}`);
    process.exit(status ?? 1);
  }
}
