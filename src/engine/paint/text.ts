import { NO_INSETS } from "../geometry/insets.js";
import { intersect, type Rect } from "../geometry/rect.js";
import { textTopOf } from "../tree/box.js";
import { withDirection } from "../text/direction.js";
import { cssFont } from "../text/font.js";
import type { TextBlock } from "../text/text-block.js";
import type { Responder } from "../tree/responder.js";
import { inherited, inkOf } from "../tree/style.js";
import type { Brush } from "./brush.js";

/** Paints the lines of a text block that show, in a responder's rectangle. */
export function paintText(brush: Brush, responder: Responder, block: TextBlock<Responder>, rect: Rect): void {
  const { padding = NO_INSETS, rightToLeft = false, marqueeOffset, marquee } = responder.props;
  const textAlign = inherited(responder, "textAlign");
  const { context, allowed } = brush;
  const { height, baseline } = block.metrics;
  const left = rect.x + (rightToLeft ? padding.end : padding.start);
  const width = rect.width - padding.start - padding.end;
  const lines =
    marqueeOffset === undefined ? block.linesAt(width) : [{ start: 0, end: block.reach, ellipsis: false }];
  const top = rect.y + textTopOf(responder, lines.length * height);
  // Text that slides must stay out of the padding.
  if (marquee) brush.allowed = intersect(allowed, { x: left, y: rect.y, width, height: rect.height });
  const first = Math.max(0, Math.floor((allowed.y - top) / height));
  const last = Math.ceil((allowed.y + allowed.height - top) / height);

  brush.clipped(() => {
    lines.slice(first, last).forEach((line, index) => {
      const fragments = block.fragments(line, rightToLeft);
      const free = fragments.reduce((room, fragment) => room - fragment.width, width);
      const y = top + (first + index) * height + baseline;
      let x = left;
      if (marqueeOffset !== undefined)
        x += block.isRightToLeft(rightToLeft) ? free + marqueeOffset : -marqueeOffset;
      else if (textAlign === "center") x += free / 2;
      else if ((textAlign === "end") !== rightToLeft) x += free;
      x = Math.floor(x);

      for (const fragment of fragments) {
        const { color, underline } = inkOf(fragment.source);
        context.font = cssFont(fragment.font);
        context.fillStyle = color;
        context.fillText(withDirection(fragment.text, fragment.rightToLeft), x, y);
        if (underline) context.fillRect(Math.round(x), y + 2, Math.round(fragment.width), 1);
        x += fragment.width;
      }
    });
  });
}
