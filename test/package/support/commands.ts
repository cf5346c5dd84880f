import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { onTestFinished } from "vitest";

export const checkout = path.resolve(import.meta.dirname, "../../..");

// A user's shell has none of what Vitest, `npm run` and git's hooks set, and not our tools on its PATH.
const INHERITED =
  /^(VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|NODE_ENV|NODE_PATH|FORCE_COLOR|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_config_local_prefix)$/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.startsWith(checkout + path.sep))
    .join(path.delimiter),
  NO_COLOR: "1",
};

/** Resolves with what a command printed, and rejects with it if the command failed. */
export const run = (cwd, command, ...args) =>
  new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    );
  });

const toolIn = (folder, name) => path.join(folder, "node_modules/.bin", name);

/** Runs a tool that is installed in `folder`. */
export const runTool = (folder, name, ...args) => run(folder, toolIn(folder, name), ...args);

/** Runs the app's own Vite (`dev` or `preview`) until the test ends. */
export function serve(app, mode) {
  const server = spawn(toolIn(app, "vite"), [mode, "--host", "127.0.0.1", "--port", "0"], { cwd: app, env });
  const closed = once(server, "close");
  onTestFinished(async () => {
    server.kill();
    await closed;
  });
  let printed = "";
  let warnings = "";
  server.stderr.on("data", (text) => (warnings += text));
  return new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => {
      printed += text;
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)?.[0];
      if (url) resolve({ url, warnings: () => warnings });
    });
    closed.then(() => reject(new Error(`Vite stopped:\n${printed}${warnings}`)), reject);
  });
}
