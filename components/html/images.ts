import type { InlineStyle } from "./blocks.js";
import { declared } from "./elements.js";
import type { Flow } from "./flow.js";
import type { Attributes } from "./tags.js";
import { isScript } from "./urls.js";

/** A picture this thin is a tracker or a spacer. */
export const LARGEST_UNSEEN = 2;
/** One this small is an emoji or an icon, whose `alt` reads better in the line than a picture between lines. */
const LARGEST_ICON = 24;
const LONGEST_ALT = 500;
const LONGEST_ADDRESS = 40;

function sideOf(attributes: Attributes, side: string): number | undefined {
  const pixels = /^(\d+(\.\d+)?)(px)?$/.exec(declared(attributes, side) || (attributes[side] ?? "").trim());
  return pixels ? Number(pixels[1]) : undefined;
}

/** Adds an `<img>` to the flow: as a block if it can be loaded, else as its `alt`. */
export function addImage(flow: Flow, attributes: Attributes, style: InlineStyle, canLoad: boolean): void {
  const width = sideOf(attributes, "width");
  const height = sideOf(attributes, "height");
  if (Math.min(width ?? Infinity, height ?? Infinity) <= LARGEST_UNSEEN) return;
  const src = attributes["src"]?.trim();
  const given = attributes["alt"]?.replace(/\s+/g, " ").trim().slice(0, LONGEST_ALT);
  // The picture may be all there is of a link, which must not be lost with it.
  const address = style.target?.href.replace(/^https?:\/\/([^/?#]+)[^]*/i, "$1").slice(0, LONGEST_ADDRESS);
  const alt = given ?? address ?? "";
  const altStyle = { ...style, italic: true, muted: true };
  const isIcon = given && (width ?? height ?? Infinity) <= LARGEST_ICON;
  if (canLoad && src && !isScript(src) && !isIcon) {
    flow.object({ kind: "image", src, width }, alt || (address ?? ""), altStyle);
  } else if (alt) {
    flow.text(" ", style);
    flow.text(alt, altStyle);
    flow.text(" ", style);
  }
}
