import { contrastOf, type AppliedTheme, type Graphics } from "../../../src/index.js";
import { CHECK } from "../../media/icons/glyphs.js";

export interface MarkLook {
  readonly checked: boolean;
  /** What the mark is drawn in. */
  readonly ink: string;
  /** What shows on the ink. */
  readonly onInk: string;
  readonly theme: AppliedTheme;
  readonly rightToLeft: boolean;
}

/** The picture that shows a toggle's state. It is as tall as an icon. */
export interface Mark {
  /** Its width over its height. */
  readonly aspect: number;
  readonly side: "start" | "end";
  draw(graphics: Graphics, width: number, height: number, look: MarkLook): void;
}

/** On a row that is focused or disabled, a mark has the colour of the row's text. */
export function inksOf(
  graphics: Graphics,
  { colors }: AppliedTheme,
  { checked, isPlain }: { checked: boolean; isPlain: boolean },
): Pick<MarkLook, "ink" | "onInk"> {
  const ink = isPlain ? graphics.color : checked ? colors.accent : colors.outline;
  const onInk = [colors.accent, colors.onAccent].find((color) => contrastOf(color, ink) >= 3);
  return { ink, onInk: onInk ?? colors.background };
}

const lineWidthOf = (theme: AppliedTheme) => (theme.compact ? 1 : 2);

/** A ring of 8 by 8 dots, and the dot inside it, as the rectangles that make them up. */
const RING_DOTS = [
  [2, 0, 4, 1],
  [2, 7, 4, 1],
  [0, 2, 1, 4],
  [7, 2, 1, 4],
  [1, 1, 1, 1],
  [6, 1, 1, 1],
  [1, 6, 1, 1],
  [6, 6, 1, 1],
] as const;
const INNER_DOTS = [
  [3, 2, 2, 4],
  [2, 3, 4, 2],
] as const;
const BOX_DOTS = [
  [0, 0, 8, 1],
  [0, 7, 8, 1],
  [0, 0, 1, 8],
  [7, 0, 1, 8],
] as const;
const CHECK_DOTS = [[2, 2, 4, 4]] as const;

/** Draws a mark from whole pixels for a monochrome theme, in which so small a curve would be a blot. */
function drawDots(
  graphics: Graphics,
  size: number,
  fill: string,
  rects: readonly (readonly [number, number, number, number])[],
): void {
  const dot = Math.max(1, Math.floor(size / 8));
  const edge = Math.floor(size / 2) - 4 * dot;
  for (const [x, y, width, height] of rects)
    graphics.rect(edge + x * dot, edge + y * dot, width * dot, height * dot, { fill });
}

export const BOX: Mark = {
  aspect: 1,
  side: "start",
  draw(graphics, _width, size, { checked, ink, onInk, theme }) {
    if (theme.monochrome)
      return drawDots(graphics, size, ink, checked ? [...BOX_DOTS, ...CHECK_DOTS] : BOX_DOTS);
    const style = checked ? { fill: ink } : { stroke: ink, lineWidth: lineWidthOf(theme) };
    // A larger radius would make it look like a radio button.
    const radius = Math.min(theme.sizes.radius / 2, size / 4);
    graphics.rect(1, 1, size - 2, size - 2, { ...style, radius });
    if (checked && typeof CHECK === "function") CHECK(graphics, size, onInk);
  },
};

export const RING: Mark = {
  aspect: 1,
  side: "start",
  draw(graphics, _width, size, { checked, ink, theme }) {
    if (theme.monochrome)
      return drawDots(graphics, size, ink, checked ? [...RING_DOTS, ...INNER_DOTS] : RING_DOTS);
    const inset = Math.round(size / 4);
    graphics.ellipse(0, 0, size, size, { stroke: ink, lineWidth: Math.max(1.5, lineWidthOf(theme)) });
    if (checked) graphics.ellipse(inset, inset, size - 2 * inset, size - 2 * inset, { fill: ink });
  },
};

export const LEVER: Mark = {
  aspect: 1.6,
  side: "end",
  draw(graphics, width, height, { checked, ink, onInk, theme, rightToLeft }) {
    const radius = theme.radius > 0 ? height : 0;
    const track = checked ? { fill: ink } : { stroke: ink, lineWidth: lineWidthOf(theme) };
    // A row of one bit is no higher than an icon, and its focus must show all around the track.
    const edge = theme.monochrome ? Math.round(height / 10) : 0;
    graphics.rect(0, edge, width, height - 2 * edge, { ...track, radius });
    const inset = theme.monochrome ? 3 * edge : Math.round(height * (checked ? 0.15 : 0.24));
    const knob = height - 2 * inset;
    const x = checked === rightToLeft ? inset - edge : width - inset + edge - knob;
    graphics.rect(x, inset, knob, knob, { fill: checked ? onInk : ink, radius });
  },
};
