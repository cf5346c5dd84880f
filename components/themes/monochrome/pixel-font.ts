import { FONT_FAMILY, type Font, type Theme } from "../../../src/index.js";
import { GLYPHS } from "./glyphs.js";

/** The font size at which a dot is one pixel. Capitals are this high. */
export const PIXEL_SIZE = 7;

/** The rows of a glyph that lie above a line's baseline. Letters stand a row lower, which centres them in the line. */
const ABOVE = 7;
/** The rows that italics move to the right. */
const UPPER_ROWS = 0b11111;

const SPACE = [0, 0, 0];
const NO_INK = /[\xad\u200b\u2060]|\ufe0e|\ufe0f/g;

let table: Map<string, readonly number[]> | undefined;

function readTable(): Map<string, readonly number[]> {
  const glyphs = new Map<string, readonly number[]>();
  for (const space of " \xa0\u2009\u202f") glyphs.set(space, SPACE);
  for (const word of GLYPHS.trim().split(/\s/)) {
    const columns = (word.slice(1).match(/../g) ?? []).map((digits) => parseInt(digits, 32));
    glyphs.set(word.charAt(0), columns);
  }
  return glyphs;
}

const isStem = (dots: number) => (dots & (dots >> 1) & (dots >> 2)) !== 0;

/** Doubles each dot to the right, unless that would close a gap. A letter as dense as M has its stems doubled instead. */
function embolden(columns: readonly number[]): readonly number[] {
  const before = (x: number) => columns[x - 1] ?? 0;
  const after = (x: number) => columns[x + 1] ?? 0;
  const isDense = columns.filter((dots, x) => before(x) & after(x) & ~dots).length > 1;
  if (isDense && columns.filter(isStem).length > 1)
    return columns.reduce<number[]>((wide, dots) => wide.concat(isStem(dots) ? [dots, dots] : dots), []);
  return columns.concat(0).map((dots, x) => dots | (before(x) & ~after(x)));
}

/** The columns of a text's glyphs, and as strings the runs that the table lacks, which the canvas joins and orders. */
function piecesOf(text: string, bold: boolean): (readonly number[] | string)[] {
  const glyphs = (table ??= readTable());
  const pieces: (readonly number[] | string)[] = [];
  for (const character of text.normalize().replace(NO_INK, "")) {
    const columns = glyphs.get(character);
    const last = pieces[pieces.length - 1];
    if (columns) pieces.push(bold && columns !== SPACE ? embolden(columns) : columns);
    else if (typeof last === "string") pieces[pieces.length - 1] = last + character;
    else pieces.push(character);
  }
  return pieces;
}

/** The scale is a whole number, so that sizes a little off the theme's are as crisp as its own. */
const scaleOf = ({ size }: Font) => Math.max(1, Math.floor((size + 2) / PIXEL_SIZE));

/** Galmuri7 has Chinese, Japanese and Korean in the same dots, for an applet that loads it. */
const otherFont = (font: Font): Font => ({
  family: `"Noto Sans", "Galmuri7", ${FONT_FAMILY}`,
  size: (PIXEL_SIZE + 1) * scaleOf(font),
  bold: false,
  italic: false,
});

/** Text made of whole pixels, which is the same on every host and needs no font file. */
export const pixelFont: NonNullable<Theme["textRenderer"]> = {
  family: /* @__PURE__ */ FONT_FAMILY.concat(', "Pixel font"'),

  width: (text, font, measure) =>
    piecesOf(text, font.bold).reduce(
      (width, piece) =>
        width +
        (typeof piece === "string"
          ? Math.ceil(measure(piece, otherFont(font)))
          : piece.length * scaleOf(font)),
      0,
    ),

  draw(context, text, font, left, baseline, rightToLeft) {
    const scale = scaleOf(font);
    const top = baseline - ABOVE * scale;
    let x = Math.round(left);

    function drawColumn(dots: number, at: number): void {
      for (let row = 0; dots >> row; row++) {
        const first = row;
        while ((dots >> row) & 1) row++;
        if (row > first) context.fillRect(at, top + first * scale, scale, (row - first) * scale);
      }
    }

    const pieces = piecesOf(rightToLeft ? mirrored(text) : text, font.bold);
    for (const piece of rightToLeft ? pieces.reverse() : pieces) {
      if (typeof piece === "string") {
        const { size, family } = otherFont(font);
        context.font = `${size}px ${family}`;
        context.fillText(piece, x, baseline + scale);
        x += Math.ceil(context.measureText(piece).width);
        continue;
      }
      for (const dots of piece) {
        const slanted = font.italic ? dots & UPPER_ROWS : 0;
        drawColumn(dots - slanted, x);
        drawColumn(slanted, (x += scale));
      }
    }
  },
};

const BRACKETS = "()[]{}<>«»";

const mirrored = (text: string) =>
  text.replace(/[()[\]{}<>«»]/g, (bracket) => BRACKETS.charAt(BRACKETS.indexOf(bracket) ^ 1));
