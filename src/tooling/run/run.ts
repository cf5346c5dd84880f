import { existsSync, realpathSync, statSync } from "node:fs";
import { projectOf } from "../../hosts/node/package-json.js";
import { parseFlags } from "./flags.js";
import { RUN_HELP } from "./help.js";
import { loadApplet } from "./load-applet.js";
import { planOf, runPlan } from "./plan.js";
import { projectName } from "./storage-folder.js";

const SOURCE_NAME = /\.(m?[jt]s|[jt]sx)$/;

function checkedFile([file, ...others]: string[]): string {
  if (file === undefined)
    throw new Error("run needs the applet's file, as in `solid-responder run app.tsx`.");
  if (others.length > 0)
    throw new Error(`run takes one file, and also got ${others.join(" ")}. Join keys with commas.`);
  const advice = "Give the file that exports the applet.";
  if (!existsSync(file)) throw new Error(`${file} does not exist. ${advice}`);
  if (statSync(file).isFile() && SOURCE_NAME.test(file)) return realpathSync(file);
  throw new Error(`${file} is no TSX, TS, JSX or JS file. ${advice}`);
}

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags(args, "solid-responder run");
  if (flags.help) return console.log(RUN_HELP);
  const plan = planOf(flags);
  const file = checkedFile(positionals);
  const { host, applet } = await loadApplet(file, flags.export);
  const root = projectOf(file);
  await runPlan(plan, { host, applet, root, name: () => projectName(root) });
}
