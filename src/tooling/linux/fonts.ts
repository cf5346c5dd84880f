import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { addNotoFonts } from "../../hosts/node/noto-fonts.js";
import type { Files } from "../public-files.js";
import { builtFontName } from "./built-fonts.js";

/** The fonts that `run` has in this project, with their licences. Any other format of them would paint other pixels. */
export function fontFiles(): Files {
  const files: Files = new Map();
  function registerFromPath(path: string): null {
    files.set(builtFontName(path), readFileSync(path));
    const folder = dirname(dirname(path));
    files.set(`fonts/${basename(folder)}-LICENSE`, readFileSync(join(folder, "LICENSE")));
    return null;
  }
  addNotoFonts({ GlobalFonts: { registerFromPath } });
  return files;
}
