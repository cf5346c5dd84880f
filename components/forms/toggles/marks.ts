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

export const BOX: Mark = {
  aspect: 1,
  side: "start",
  draw(graphics, _width, size, { checked, ink, onInk, theme }) {
    const style = checked ? { fill: ink } : { stroke: ink, lineWidth: lineWidthOf(theme) };
    // Any rounder, and it would pass for a radio button.
    const radius = Math.min(theme.sizes.radius / 2, size / 4);
    graphics.rect(1, 1, size - 2, size - 2, { ...style, radius });
    if (checked && typeof CHECK === "function") CHECK(graphics, size, onInk);
  },
};

export const RING: Mark = {
  aspect: 1,
  side: "start",
  draw(graphics, _width, size, { checked, ink, theme }) {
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
    graphics.rect(0, 0, width, height, { ...track, radius });
    const inset = Math.round(height * (checked ? 0.15 : 0.24));
    const knob = height - 2 * inset;
    const x = checked === rightToLeft ? inset : width - inset - knob;
    graphics.rect(x, inset, knob, knob, { fill: checked ? onInk : ink, radius });
  },
};
