import type { GlobalFonts } from "@napi-rs/canvas";
import { findInstalled } from "./optional.js";

/** The part of the canvas package that takes fonts. */
interface FontRegistry {
  readonly GlobalFonts: Pick<typeof GlobalFonts, "registerFromPath">;
}

type Style = "normal" | "italic";
type Face = readonly [family: string, file: string, styles: readonly Style[]];

const subsetOf = (subset: string): Face => [
  "Noto Sans",
  `noto-sans/files/noto-sans-${subset}`,
  ["normal", "italic"],
];
const LATIN = subsetOf("latin");

/** The shipped subsets, with Latin last since the newest face wins, and more fonts for those who install them. */
const FACES: readonly Face[] = [
  ...["vietnamese", "greek", "cyrillic", "latin-ext"].map(subsetOf),
  LATIN,
  ["Noto Sans Devanagari", "noto-sans/files/noto-sans-devanagari", ["normal"]],
  ["Noto Sans Arabic", "noto-sans-arabic/files/noto-sans-arabic-arabic", ["normal"]],
  ["Noto Sans Bengali", "noto-sans-bengali/files/noto-sans-bengali-bengali", ["normal"]],
  ["Noto Sans Hebrew", "noto-sans-hebrew/files/noto-sans-hebrew-hebrew", ["normal"]],
  ["Noto Sans Thai", "noto-sans-thai/files/noto-sans-thai-thai", ["normal"]],
  ["Noto Sans SC", "noto-sans-sc/files/noto-sans-sc-chinese-simplified", ["normal"]],
  ["Noto Sans JP", "noto-sans-jp/files/noto-sans-jp-japanese", ["normal"]],
];

/** Any character that the Latin subset may lack. */
const BEYOND_LATIN = /[^ -~\u00a0-\u00ff–—‘’“”•…€]/;

const pathOf = (file: string, weight: number, style: Style) =>
  findInstalled(`@fontsource/${file}-${weight}-${style}.woff2`);

export const isNotoFamily = (name: string) =>
  FACES.some(([family, file]) => family === name && pathOf(file, 400, "normal"));

/** The faces that each canvas package has been given. */
const added = new WeakMap<object, Set<string>>();

/** Each face takes milliseconds to read, so the others wait for a text that needs more than Latin. */
function addFaces({ GlobalFonts }: FontRegistry, weight: number, style: Style, needsAll: boolean): void {
  const done = added.get(GlobalFonts) ?? new Set();
  const [latin, all] = [`${weight} ${style} latin`, `${weight} ${style} all`];
  if (done.has(all) || (!needsAll && done.has(latin))) return;
  added.set(GlobalFonts, done.add(needsAll ? all : latin));
  for (const [family, file, styles] of needsAll ? FACES : [LATIN]) {
    const path = styles.includes(style) && pathOf(file, weight, style);
    if (path) GlobalFonts.registerFromPath(path, family, { weight, style });
  }
}

/** Adds all the faces now, for text that the canvas draws by itself, as in an SVG picture. */
export function addNotoFonts(canvas: FontRegistry): void {
  for (const style of ["normal", "italic"] as const)
    for (const weight of [400, 700]) addFaces(canvas, weight, style, true);
}

/** Adds the faces that a text needs in a CSS font. */
export function addFacesFor(canvas: FontRegistry, font: string, text: string): void {
  const [isUsual, italic, bold, first = ""] =
    /^(italic )?(bold )?[\d.]+px (?=.*"Noto Sans")["']?([^"',]+)/.exec(font) ?? [];
  // Without Noto Sans in the list, the canvas falls back on any face that it has.
  if (!isUsual) return addNotoFonts(canvas);
  const needsAll = BEYOND_LATIN.test(text) || first.startsWith("Noto Sans ");
  addFaces(canvas, bold ? 700 : 400, italic ? "italic" : "normal", needsAll);
  // The other scripts have no italic faces, and are slanted instead.
  if (italic && needsAll) addFaces(canvas, bold ? 700 : 400, "normal", true);
}
