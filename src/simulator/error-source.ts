import { decode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";

/** A place in a file. Lines and columns count from 1. */
interface Place {
  readonly url: URL;
  readonly line: number;
  readonly column: number;
}

interface SourceMap {
  readonly sources: readonly URL[];
  readonly lines: SourceMapMappings;
}

/** Matches the end of a stack frame, as Chromium, Firefox and Safari write it. */
const FRAME = /(?:^\s*at |\(|@)(https?:\/\/\S+):(\d+):(\d+)\)?$/gm;
/** This package's root URL on a dev server. It is undefined in a bundle. */
const OWN_ROOT = /^(.*\/)src\/simulator\/[^/]+$/.exec(import.meta.url)?.[1];

const isLibrary = ({ href }: URL) =>
  href.includes("/node_modules/") ||
  (OWN_ROOT !== undefined && ["src/", "components/"].some((folder) => href.startsWith(OWN_ROOT + folder)));

async function sourceMapOf(script: URL): Promise<SourceMap | undefined> {
  const code = await (await fetch(script)).text();
  const address = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(code)?.[1];
  if (!address) return undefined;
  const url = new URL(address, script);
  const { sources, mappings } = (await (await fetch(url)).json()) as { sources: string[]; mappings: string };
  const base = url.protocol === "data:" ? script : url;
  return { sources: sources.map((source) => new URL(source, base)), lines: decode(mappings) };
}

function originalOf({ line, column }: Place, { sources, lines }: SourceMap): Place | undefined {
  const segment = lines[line - 1]?.filter(([start]) => start < column).pop();
  if (!segment || segment.length === 1) return undefined;
  const url = sources[segment[1]];
  return url && { url, line: segment[2] + 1, column: segment[3] + 1 };
}

/**
 * The file and line of the applet's own code from which an error came, as in "src/app.tsx:12". A browser's stack
 * counts the lines of the compiled code, so without a source map there is no answer.
 */
export async function sourceOf(error: unknown): Promise<string | undefined> {
  if (!(error instanceof Error)) return undefined;
  const maps = new Map<string, SourceMap | undefined>();
  // The message may quote another error's stack.
  const stack = (error.stack ?? "").replace(`${String(error)}\n`, "");
  for (const [, address = "", line, column] of stack.matchAll(FRAME)) {
    const url = new URL(address);
    if (url.origin !== self.origin || isLibrary(url)) continue;
    if (!maps.has(address)) maps.set(address, await sourceMapOf(url).catch(() => undefined));
    const map = maps.get(address);
    const place = map && originalOf({ url, line: Number(line), column: Number(column) }, map);
    if (place && !isLibrary(place.url))
      return `${decodeURI(place.url.pathname).replace(/^\/(@fs)?/, "")}:${place.line}`;
  }
  return undefined;
}
