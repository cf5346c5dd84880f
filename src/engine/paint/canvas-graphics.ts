import { intersect, translate, type Rect } from "../geometry/rect.js";
import type { Font } from "../text/font.js";
import type { TextFragment } from "../text/fragments.js";
import type { Measurer } from "../text/measurer.js";
import { Paragraph } from "../text/paragraph.js";
import { A_COLOR, A_FILL, isColor, isFill } from "../tree/color.js";
import type { Responder } from "../tree/responder.js";
import { fontOf, inkOf, readable, resolveColor } from "../tree/style.js";
import { paintBox } from "./box.js";
import type { Brush } from "./brush.js";
import { toRounded } from "./corners.js";
import { toCanvasFill } from "./fill.js";
import type { Drawable, Graphics, ImageOptions, Point, ShapeStyle, TextOptions } from "./graphics.js";
import { drawFragment, type TextInk } from "./text.js";

/** A miter limit that nobody would set, to recognise our own saved state by. */
const SAVED_STATE_MARK = 10.0625;

function extentOf(points: readonly Point[]): Rect {
  const xs = points.map((point) => point[0]);
  const ys = points.map((point) => point[1]);
  const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b), Infinity);
  const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b), -Infinity);
  return { x: least(xs), y: least(ys), width: most(xs) - least(xs), height: most(ys) - least(ys) };
}

/** Graphics for one responder and one damaged rectangle. The context is already clipped to both. */
export class CanvasGraphics implements Graphics {
  private contextLent = false;

  constructor(
    private readonly brush: Brush,
    private readonly bounds: Rect,
    private readonly measurer: Measurer,
    private readonly responder: Responder,
  ) {}

  get color(): string {
    return inkOf(this.responder).color;
  }

  readable(color: string): string {
    return readable(this.responder, this.checked("color", color));
  }

  get context(): CanvasRenderingContext2D {
    const { context } = this.brush;
    if (!this.contextLent) {
      this.contextLent = true;
      this.brush.admitPath(this.brush.allowed, 0);
      context.miterLimit = SAVED_STATE_MARK;
      context.save();
      context.miterLimit = 10;
      context.translate(this.bounds.x, this.bounds.y);
    }
    return context;
  }

  /** Undoes whatever was done to the context, saves without a restore included. */
  finish(): void {
    const { context } = this.brush;
    for (let tries = 0; this.contextLent && context.miterLimit !== SAVED_STATE_MARK && tries < 100; tries++) {
      context.restore();
    }
    this.contextLent = false;
  }

  rect(x: number, y: number, width: number, height: number, style: ShapeStyle & { radius?: number }): void {
    const rect = this.onScreen(x, y, width, height);
    const shape = toRounded(rect, Math.max(0, Math.round(style.radius ?? 0)));
    this.draw(() => {
      if (style.fill) paintBox(this.brush, shape, this.filled("fill", style.fill, rect));
      if (style.stroke)
        paintBox(
          this.brush,
          shape,
          this.filled("stroke", style.stroke, rect),
          Math.round(style.lineWidth ?? 1),
        );
    });
  }

  arc(x: number, y: number, size: number, from: number, to: number, style: ShapeStyle): void {
    const radius = Math.max(0, (size - (style.stroke ? (style.lineWidth ?? 1) : 0)) / 2);
    const radians = (degrees: number) => ((degrees - 90) * Math.PI) / 180;
    if (from === to) return;
    this.shape({ x, y, width: size, height: size }, style, (context) => {
      if (style.fill && Math.abs(to - from) < 360) context.moveTo(x + size / 2, y + size / 2);
      context.arc(x + size / 2, y + size / 2, radius, radians(from), radians(to), to < from);
      if (style.fill) context.closePath();
    });
  }

  ellipse(x: number, y: number, width: number, height: number, style: ShapeStyle): void {
    const inset = style.stroke ? (style.lineWidth ?? 1) / 2 : 0;
    const radius = (diameter: number) => Math.max(0, diameter / 2 - inset);
    this.shape({ x, y, width, height }, style, (context) => {
      context.ellipse(x + width / 2, y + height / 2, radius(width), radius(height), 0, 0, 2 * Math.PI);
    });
  }

  line(points: readonly Point[], { stroke, lineWidth }: ShapeStyle): void {
    this.shape(extentOf(points), { stroke, lineWidth }, (context) =>
      points.forEach(([x, y]) => context.lineTo(x, y)),
    );
  }

  polygon(points: readonly Point[], style: ShapeStyle): void {
    this.shape(extentOf(points), style, (context) => {
      points.forEach(([x, y]) => context.lineTo(x, y));
      context.closePath();
    });
  }

  path(data: string, x: number, y: number, size: number, style: ShapeStyle & { viewSize?: number }): void {
    const { viewSize = 24 } = style;
    const scale = size / viewSize;
    const fit = (context: CanvasRenderingContext2D) => {
      context.transform(scale, 0, 0, scale, x, y);
      if (style.stroke) context.lineWidth /= scale;
    };
    this.shape({ x, y, width: size, height: size }, style, fit, this.brush.surface.createPath(data), {
      x: 0,
      y: 0,
      width: viewSize,
      height: viewSize,
    });
  }

  text(text: string, x: number, y: number, options: TextOptions = {}): void {
    const run = {
      text: text.replace(/[\t-\r\x85\u2028\u2029]/g, " "),
      font: this.fontFor(options),
      source: undefined,
    };
    const paragraph = new Paragraph([run], this.measurer.width);
    const { height, baseline } = paragraph.metrics;
    const left =
      x - this.textWidth(text, options) * { left: 0, center: 0.5, right: 1 }[options.align ?? "left"];
    const top = y - height * { top: 0, middle: 0.5, bottom: 1 }[options.baseline ?? "top"];
    for (const line of paragraph.lines)
      for (const fragment of paragraph.fragmentsOf(line))
        this.fragment(fragment, left, top + baseline, options);
  }

  fragment(fragment: TextFragment, left: number, baseline: number, ink: Partial<TextInk> = {}): void {
    const { x, y } = this.bounds;
    const color = ink.color ? this.checked("color", ink.color) : this.color;
    this.draw((context) =>
      drawFragment(
        context,
        fragment,
        x + Math.round(left + fragment.x) - fragment.x,
        y + Math.round(baseline),
        { ...ink, color },
      ),
    );
  }

  textWidth(text: string, options: TextOptions = {}): number {
    return this.measurer.width(text, this.fontFor(options));
  }

  image(image: Drawable, x: number, y: number, options: ImageOptions = {}): void {
    const {
      crop = { x: 0, y: 0, width: image.width, height: image.height },
      scale = 1,
      rotation,
      matrix,
    } = options;
    const width = (options.width ?? crop.width) * scale;
    const height = (options.height ?? crop.height) * scale;
    if (crop.width <= 0 || crop.height <= 0) return;
    // The edges of a turned picture are anti-aliased like a path's.
    if (rotation || matrix) this.brush.admitPath(this.brush.allowed, 0);
    this.draw((context) => {
      context.translate(this.bounds.x + x, this.bounds.y + y);
      if (matrix) context.transform(...matrix);
      context.translate(width / 2, height / 2);
      context.rotate(((rotation ?? 0) * Math.PI) / 180);
      context.drawImage(
        image,
        crop.x,
        crop.y,
        crop.width,
        crop.height,
        -width / 2,
        -height / 2,
        width,
        height,
      );
    });
  }

  clip(x: number, y: number, width: number, height: number, draw: () => void): void {
    const { brush } = this;
    const { allowed } = brush;
    this.finish();
    brush.allowed = intersect(allowed, this.onScreen(x, y, width, height));
    try {
      brush.clipped(() => {
        try {
          draw();
        } finally {
          this.finish();
        }
      });
    } finally {
      brush.allowed = allowed;
    }
  }

  private filled(name: string, fill: unknown, area: Rect): string | CanvasGradient {
    if (!isFill(this.responder, fill))
      throw new Error(`Graphics got ${name}: ${JSON.stringify(fill)}. Give ${A_FILL}.`);
    return toCanvasFill(this.brush.context, this.responder.props.theme, fill, area);
  }

  private checked(name: string, color: unknown): string {
    if (isColor(this.responder, color)) return resolveColor(this.responder.props.theme, color);
    throw new Error(`Graphics got ${name}: ${JSON.stringify(color)}. Give ${A_COLOR}.`);
  }

  private onScreen(x: number, y: number, width: number, height: number): Rect {
    const left = Math.round(x);
    const top = Math.round(y);
    const size = {
      width: Math.max(0, Math.round(x + width) - left),
      height: Math.max(0, Math.round(y + height) - top),
    };
    return { x: this.bounds.x + left, y: this.bounds.y + top, ...size };
  }

  private fontFor({ fontFamily, fontSize, bold, italic }: TextOptions): Font {
    const font = fontOf(this.responder);
    return {
      family: fontFamily ?? font.family,
      size: fontSize ?? font.size,
      bold: bold ?? font.bold,
      italic: italic ?? font.italic,
    };
  }

  /** Draws in screen coordinates, and leaves the context as its borrower, if any, had it. */
  private draw(draw: (context: CanvasRenderingContext2D) => void): void {
    const { context } = this.brush;
    context.save();
    try {
      if (this.contextLent) context.translate(-this.bounds.x, -this.bounds.y);
      draw(context);
    } finally {
      context.restore();
    }
  }

  private shape(
    extent: Rect,
    style: ShapeStyle,
    trace: (context: CanvasRenderingContext2D) => void,
    path?: Path2D,
    area = extent,
  ): void {
    const lineWidth = style.stroke ? (style.lineWidth ?? 1) : 0;
    const onScreen = translate(extent, this.bounds.x, this.bounds.y);
    if (!this.brush.admitPath(onScreen, lineWidth / 2 + 1)) return;
    this.draw((context) => {
      context.translate(this.bounds.x, this.bounds.y);
      if (style.stroke) {
        context.lineWidth = lineWidth || 1;
        context.lineCap = context.lineJoin = "round";
      }
      context.beginPath();
      trace(context);
      if (style.fill) {
        context.fillStyle = this.filled("fill", style.fill, area);
        if (path) context.fill(path);
        else context.fill();
      }
      if (style.stroke) {
        context.strokeStyle = this.filled("stroke", style.stroke, area);
        if (path) context.stroke(path);
        else context.stroke();
      }
    });
  }
}
