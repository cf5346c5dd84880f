import type { InlineStyle, Length } from "./blocks.js";
import { declared } from "./elements.js";
import type { Flow } from "./flow.js";
import type { Attributes } from "./tags.js";
import { isScript } from "./urls.js";

/** A picture this thin is a tracker or a spacer. */
export const LARGEST_UNSEEN = 2;
/** A picture up to this height is an emoji, an icon or a formula, and stands in the line. */
export const HIGHEST_IN_LINE = 48;
/** What an em counts as until the theme is known. */
const USUAL_EM = 16;
const LONGEST_ALT = 500;
const LONGEST_ADDRESS = 40;

const PIXELS: Record<string, number | undefined> = { "": 1, px: 1, pt: 4 / 3 };
const EMS: Record<string, number | undefined> = { em: 1, rem: 1, ex: 0.5, ch: 0.5 };

function sideOf(attributes: Attributes, side: string): Length | undefined {
  const [, number, unit = "none"] =
    /^(\d*\.?\d+)([a-z]*)$/.exec(declared(attributes, side) || (attributes[side] ?? "").trim()) ?? [];
  const amount = Number(number) * Number(PIXELS[unit] ?? EMS[unit]);
  return isNaN(amount) ? undefined : { amount, isRelative: unit in EMS };
}

export const pixelsOf = (length: Length | undefined, em: number): number | undefined =>
  length && length.amount * (length.isRelative ? em : 1);

/** Adds an `<img>` to the flow: in the line or as a block if it can be loaded, else as its `alt`. */
export function addImage(flow: Flow, attributes: Attributes, style: InlineStyle, canLoad: boolean): void {
  const width = sideOf(attributes, "width");
  const height = sideOf(attributes, "height");
  const [across, down] = [pixelsOf(width, USUAL_EM), pixelsOf(height, USUAL_EM)];
  if (Math.min(across ?? Infinity, down ?? Infinity) <= LARGEST_UNSEEN) return;
  const src = attributes["src"]?.trim();
  const given = attributes["alt"]?.replace(/\s+/g, " ").trim().slice(0, LONGEST_ALT);
  // The picture may be all there is of a link, which must not be lost with it.
  const address = style.target?.href.replace(/^https?:\/\/([^/?#]+)[^]*/i, "$1").slice(0, LONGEST_ADDRESS);
  const alt = given ?? address ?? "";
  const altStyle = { ...style, italic: true, muted: true };
  if (canLoad && src && !isScript(src)) {
    const side = down ?? across;
    const pictureStyle = { ...altStyle, picture: { src, width, height } };
    if (side === undefined ? flow.isInSentence : side <= HIGHEST_IN_LINE)
      flow.picture(alt || (address ?? ""), pictureStyle);
    else flow.object("image", alt || (address ?? ""), pictureStyle);
  } else if (alt) {
    flow.text(" ", style);
    flow.text(alt, altStyle);
    flow.text(" ", style);
  }
}
