import { existsSync, readFileSync } from "node:fs";
import { SourceMap, type SourceMapPayload } from "node:module";
import { dirname, join, normalize } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createFileStorage, startApplet, type StartOptions } from "../../hosts/node/index.js";
import { fontFacesIn } from "../../hosts/node/loader/font-faces.js";
import { waitingFonts } from "../../services/fonts/font-list.js";
import { appletIn } from "../run/applet-export.js";
import { endAfter } from "../run/command.js";
import { describeError, mapFramesWith } from "../run/errors.js";
import { parseFlags } from "../run/flags.js";
import { BUILT_HELP } from "../run/help.js";
import { planOf, runPlan } from "../run/plan.js";

// This file runs as a part of a built folder's app.js.

/** What the build knew of the project. */
interface Built {
  readonly name: string;
  readonly file: string;
  readonly exports: Record<string, unknown>;
  readonly startOptions: StartOptions;
}

const script = fileURLToPath(import.meta.url);
let sourceMap: SourceMap | undefined;

/** Maps a stack frame to its source when an error occurs. Node's own mapping would read the map at every start. */
function toSource(frame: string): string {
  // The launcher is at the foot of every stack, and is no part of the applet.
  if (frame.includes(join(dirname(script), "index.js"))) return "";
  const [, line, column] = (frame.includes(script) && /:(\d+):(\d+)\)?$/.exec(frame)) || [];
  if (!line || !existsSync(`${script}.map`)) return frame;
  sourceMap ??= new SourceMap(JSON.parse(readFileSync(`${script}.map`, "utf8")) as SourceMapPayload);
  const entry = sourceMap.findEntry(Number(line) - 1, Number(column) - 1);
  if (!("originalSource" in entry)) return frame;
  return `    at ${normalize(entry.originalSource)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

function failToLoad(error: unknown): never {
  console.error(describeError(error));
  process.exit(1);
}

/** Runs ahead of the applet's modules. */
export function prepare(): void {
  mapFramesWith(toSource);
  process.on("uncaughtException", failToLoad);
  const sheet = join(dirname(script), "assets/style.css");
  if (existsSync(sheet))
    waitingFonts().push(...fontFacesIn(readFileSync(sheet, "utf8"), pathToFileURL(sheet)));
}

async function start({ name, file, exports, startOptions }: Built): Promise<void> {
  const { values: flags, positionals } = parseFlags(process.argv.slice(2), "node .");
  if (flags.help) return console.log(BUILT_HELP);
  if (positionals.length > 0)
    throw new Error(`It takes only options, and got ${positionals.join(" ")}. Join keys with commas.`);
  const isScripted = flags.keys !== undefined || flags.screenshot !== undefined;
  await runPlan(planOf({ device: !isScripted, ...flags }, startOptions), {
    host: { startApplet, createFileStorage },
    applet: appletIn(exports, file, flags.export),
    root: dirname(script),
    name: () => name,
  });
}

export function main(built: Built): void {
  process.off("uncaughtException", failToLoad);
  endAfter(start(built), built.name);
}
