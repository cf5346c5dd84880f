import type { IncomingMessage, ServerResponse } from "node:http";
import { extname } from "node:path";
import type { Plugin } from "vite";
import { SAMPLE_FILES } from "./files.js";

const FOLDER = "demos/sample-podcast";
const TYPES: Record<string, string> = {
  ".xml": "application/rss+xml",
  ".svg": "image/svg+xml",
  ".wav": "audio/wav",
};

/** A browser seeks only in audio whose server gives ranges. */
export function serveSample(
  { url = "", headers }: IncomingMessage,
  response: ServerResponse,
  next: () => void,
): void {
  const name = url.slice(1).replace(/\?.*/, "");
  const content = SAMPLE_FILES.get(name)?.();
  if (!content) return next();
  const bytes = Buffer.from(content);
  const [range, from = "0", to] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? "") ?? [];
  const part = bytes.subarray(Number(from), to ? Number(to) + 1 : undefined);
  if (part.length === 0) return void response.writeHead(416).end();
  response.setHeader("content-type", TYPES[extname(name)] ?? "").setHeader("accept-ranges", "bytes");
  if (range)
    response.setHeader("content-range", `bytes ${from}-${Number(from) + part.length - 1}/${bytes.length}`);
  response.writeHead(range ? 206 : 200, { "content-length": part.length }).end(part);
}

/** Adds the sample podcast to `npm start` and to the static site. */
export const samplePodcast = (): Plugin => ({
  name: "sample-podcast",
  apply: (_, { command, mode }) => command === "serve" || mode === "docs",
  configureServer: (server) => void server.middlewares.use(`/${FOLDER}`, serveSample),
  generateBundle() {
    for (const [name, make] of SAMPLE_FILES)
      this.emitFile({ type: "asset", fileName: `${FOLDER}/${name}`, source: make() });
  },
});
