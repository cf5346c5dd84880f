import { deflateRawSync } from "node:zlib";
import type { Files } from "../public-files.js";
import { peers } from "./peers.js";

const DEFLATE = 8;

/** A ZIP archive of the files. Node's zlib compresses them, since it makes a script 3% smaller than fflate does. */
export function zip(files: Files): Uint8Array {
  const { Zip, ZipPassThrough } = peers("fflate") as typeof import("fflate");
  class Entry extends ZipPassThrough {
    override compression = DEFLATE;
    // With a fixed date, the same source gives the same bytes.
    override mtime = new Date(2020, 0, 1);
    protected override process(content: Uint8Array): void {
      this.ondata(null, deflateRawSync(content, { level: 9, memLevel: 9 }), true);
    }
  }

  const parts: Uint8Array[] = [];
  const archive = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  for (const [name, content] of files) {
    const entry = new Entry(name);
    archive.add(entry);
    entry.push(Buffer.from(content), true);
  }
  archive.end();
  return Buffer.concat(parts);
}
