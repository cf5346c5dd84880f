import { createRoot } from "solid-js";
import { lineMetrics } from "../engine/text/font.js";
import type { Graphics, TextOptions } from "../engine/paint/graphics.js";
import type { Application } from "../engine/runtime/application.js";
import { FONT_FAMILY } from "../theme/theme.js";
import type { Responder } from "../engine/tree/responder.js";
import { inkOf } from "../engine/tree/style.js";
import { NULL_CONTEXT } from "./canvas.js";

/** A piece of text. Its `x` and `y` are the middle of its left edge. */
export interface PlacedText {
  text: string;
  x: number;
  y: number;
}

/** The text that a responder's `onRender` draws, in its own coordinates. */
export function drawnText(responder: Responder, { dispatcher, measurer }: Application): PlacedText[] {
  if (!responder.rendersItself) return [];
  const drawn: PlacedText[] = [];
  const textWidth = (
    text: string,
    { fontFamily = FONT_FAMILY, fontSize = 16, bold = false, italic = false }: TextOptions = {},
  ) => measurer.width(text, { family: fontFamily, size: fontSize, bold, italic });
  const ignore = () => undefined;
  const graphics: Graphics = {
    color: inkOf(responder).color,
    readable: (color) => color,
    rect: ignore,
    arc: ignore,
    ellipse: ignore,
    line: ignore,
    polygon: ignore,
    path: ignore,
    image: ignore,
    clip: (_x, _y, _width, _height, draw) => draw(),
    context: NULL_CONTEXT,
    textWidth,
    fragment({ text, x, run }, left, baseline) {
      drawn.push({
        text: text.replace(/\u200f\u200d|\u200d\u200f/g, "").trim(),
        x: left + x,
        y: baseline - run.font.size * 0.35,
      });
    },
    text(text, x, y, options = {}) {
      const { height } = lineMetrics(options.fontSize ?? 16);
      drawn.push({
        text: text.replace(/[\u200e\u200f\u202a-\u202e]/g, "").trim(),
        x: x - textWidth(text, options) * { left: 0, center: 0.5, right: 1 }[options.align ?? "left"],
        y: y + height * { top: 0.5, middle: 0, bottom: -0.5 }[options.baseline ?? "top"],
      });
    },
  };
  const { width, height } = responder.bounds;
  // Reading a prop may create a memo, which needs an owner. A handler that fails is reported when it paints.
  createRoot((dispose) => {
    dispatcher.invoke(responder, { type: "render", graphics, width, height }, ignore);
    dispose();
  }, null);
  return drawn;
}
