import type { TextFragment } from "../text/fragments.js";
import type { TextLine } from "../text/paragraph.js";
import { TextBlock } from "../text/text-block.js";
import { alignedOffset, isRow, paddingOf, paddingX, paddingY } from "./box.js";
import type { Responder } from "./responder.js";
import { dirOf, inherited } from "./style.js";

export const textBlockOf = ({ content }: Responder): TextBlock<Responder> | undefined =>
  content instanceof TextBlock ? (content as TextBlock<Responder>) : undefined;

export const textWidthOf = (responder: Responder): number => responder.bounds.width - paddingX(responder);

/** How many pixels of a responder's text an ellipsis stands for. */
export const textOverflowOf = (responder: Responder): number =>
  (responder.visible && textBlockOf(responder)?.overflowAt(textWidthOf(responder))) || 0;

/** How far below its top a responder's own text begins. It lies where an only child would. */
export function textTopOf(responder: Responder, textHeight: number): number {
  const { justify, align } = responder.props;
  const alignment = isRow(responder) ? align : justify;
  const free = Math.max(0, responder.bounds.height - paddingY(responder) - textHeight);
  return (
    paddingOf(responder).top +
    (alignment === "center" || alignment === "end" ? alignedOffset(alignment, free) : 0)
  );
}

export const textLeftOf = (responder: Responder): number =>
  responder.props.rightToLeft ? paddingOf(responder).end : paddingOf(responder).start;

/** Visits the lines of a responder's text that lie between two heights, each with its corner in the responder. */
export function eachLine(
  responder: Responder,
  from: number,
  to: number,
  visit: (fragments: TextFragment<Responder>[], x: number, y: number, line: TextLine) => void,
): void {
  const { marqueeOffset, rightToLeft = false } = responder.props;
  const width = textWidthOf(responder);
  const block = textBlockOf(responder);
  const paragraph = marqueeOffset === undefined ? block?.at(width) : block?.unwrapped(width);
  if (!paragraph) return;
  const textAlign = inherited(responder, "textAlign");
  const top = textTopOf(responder, paragraph.height);
  for (const line of paragraph.lines) {
    const y = top + line.top;
    if (y >= to) break;
    if (y + line.height <= from) continue;
    const fragments = paragraph.fragmentsOf(line);
    const free = fragments.reduce((room, fragment) => room - fragment.width, width);
    const startsAtRight = dirOf(responder) === "auto" ? paragraph.isRightToLeft(line) : rightToLeft;
    let x = textLeftOf(responder);
    if (marqueeOffset !== undefined)
      x += paragraph.isRightToLeft(line) ? free + marqueeOffset : -marqueeOffset;
    else if (textAlign === "center") x += free / 2;
    else if ((textAlign === "end") !== startsAtRight) x += free;
    visit(fragments, Math.floor(x), y, line);
  }
}
