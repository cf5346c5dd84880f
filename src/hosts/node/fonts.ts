import { existsSync, readFileSync } from "node:fs";
import { AppletError } from "../../engine/tree/errors.js";
import { waitingFonts, type FontFile } from "../../services/fonts/font-list.js";
import { locate } from "./local-files.js";
import { addNotoFonts, isNotoFamily } from "./noto-fonts.js";

type Canvas = Pick<typeof import("@napi-rs/canvas"), "GlobalFonts" | "createCanvas">;

/** These may be missing with no error: the generic families, and the first choice for code in a Browser. */
const OPTIONAL =
  /^(Noto Sans Mono|serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|-apple-system)$/i;

function bytesOf(url: string, root: string): Buffer {
  // Under Vitest, an import's URL may start with jsdom's origin, and names a file outside the project by /@fs/.
  const origin = typeof location === "undefined" ? "" : location.origin;
  const local = url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
  const found = locate(local.replace(/^\/@fs\//, "file:///"), root);
  if (!found) throw new Error("Only a local file is read here, so import the font's file.");
  if (Buffer.isBuffer(found)) return found;
  const path = found.find(existsSync);
  if (!path) throw new Error(`There is no file at ${found.join(" or ")}.`);
  return readFileSync(path);
}

function addFont({ GlobalFonts }: Canvas, { family, url, weight, style }: FontFile, root: string): void {
  if (isNotoFamily(family)) return;
  if (!GlobalFonts.register(bytesOf(url, root), family, { weight, style: style as "normal" }))
    throw new Error(`${url.slice(0, 200)} is not a WOFF2, WOFF, TrueType or OpenType file.`);
}

/** The canvas also finds the machine's fonts, but does not list them. One that it finds changes a text's width. */
function hasFamily(canvas: Canvas, family: string): boolean {
  if (isNotoFamily(family) || canvas.GlobalFonts.has(family)) return true;
  addNotoFonts(canvas);
  const context = canvas.createCanvas(1, 1).getContext("2d");
  const width = (families: string) => {
    context.font = `100px ${families}`;
    return context.measureText("Wig 1").width;
  };
  return ['"Noto Sans"', "monospace"].some((other) => width(`"${family}", ${other}`) !== width(other));
}

export interface FontOptions {
  /** Where a URL without a host is looked for. */
  readonly root: string;
  /** Told once of each font that cannot be read or found. */
  readonly onError: (error: AppletError) => void;
}

/** Returns what to call before a CSS font is used. It adds the applet's fonts, and reports a first family that is missing. */
export function createFontCheck(canvas: Canvas, { root, onError }: FontOptions): (font: string) => void {
  const checkedFonts = new Set<string>();
  const checkedFamilies = new Set<string>();
  const report = (family: string, problem: string) => {
    checkedFamilies.add(family);
    onError(new AppletError(new Error(`The font "${family}" ${problem}`), "layout", "text"));
  };

  return (font) => {
    for (const file of waitingFonts().splice(0)) {
      try {
        addFont(canvas, file, root);
      } catch (error) {
        report(file.family, `could not be loaded. ${(error as Error).message}`);
      }
    }
    if (checkedFonts.has(font)) return;
    // An animated size makes a new font in every frame.
    if (checkedFonts.size > 100) checkedFonts.clear();
    checkedFonts.add(font);
    const family = /px\s+["']?([^"',]+)/.exec(font)?.[1]?.trim();
    if (!family || OPTIONAL.test(family) || checkedFamilies.has(family)) return;
    checkedFamilies.add(family);
    if (!hasFamily(canvas, family))
      report(family, `was not found. Call loadFont("${family}", { regular: url }) before it is used.`);
  };
}
