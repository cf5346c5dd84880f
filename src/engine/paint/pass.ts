import { NO_OVERHANG, withOverhang } from "../geometry/overhang.js";
import { intersect, translate, type Rect } from "../geometry/rect.js";
import { scrollbarThumb } from "../scroll/thumb.js";
import type { Look } from "../tree/props.js";
import { offsetXOf } from "../tree/regions.js";
import { isLink, isSpan, type Responder } from "../tree/responder.js";
import { resolveColor, styleOf } from "../tree/style.js";
import { textBlockOf } from "../tree/text-lines.js";
import { paintBevel, paintBox, paintShadow } from "./box.js";
import type { Brush } from "./brush.js";
import { clipToCorners, toRounded, type Rounded } from "./corners.js";
import { toCanvasFill } from "./fill.js";
import { paintGroup } from "./group.js";
import { covers, eachChildIn } from "./occlusion.js";
import { paintText } from "./text.js";

export interface PaintHooks {
  /** Runs a responder's render handlers, with the context clipped. */
  render(responder: Responder, brush: Brush, rect: Rect): void;
  onPaint?: (responder: Responder) => void;
}

/** The area in which a responder's ancestors let it paint. */
export interface PaintArea {
  readonly clip: Rect;
  /** The same, with what ink may overhang. */
  readonly ink: Rect;
  readonly corners: readonly Rounded[];
}

declare module "../tree/responder.js" {
  interface Responder {
    /** Paints it in place of the pass, for as long as it is animated. */
    decorate?: (pass: Pass, rect: Rect, room: PaintArea) => void;
  }
}

/** One walk through the tree, which paints one damaged rectangle from back to front. */
export class Pass {
  /** Nothing is painted until the walk has come to `cover`. */
  constructor(
    readonly brush: Brush,
    readonly hooks: PaintHooks,
    private cover?: Responder,
  ) {}

  /** `rect` is where layout has put it on the screen. */
  visit(responder: Responder, rect: Rect, room: PaintArea): void {
    if (!responder.decorate) this.paint(responder, rect, room);
    else if (!this.cover) responder.decorate(this, rect, room);
  }

  /** `shown` fades and scales it further. */
  paint(responder: Responder, laidOut: Rect, room: PaintArea, shown = { opacity: 1, scale: 1 }): void {
    const { brush } = this;
    const { backdrop, theme } = responder.props;
    if (backdrop && !this.cover) {
      const { width, height } = (brush.allowed = responder.tree.root.bounds);
      brush.context.globalAlpha = shown.opacity;
      brush.fill(0, 0, width, height, resolveColor(theme, backdrop));
      brush.context.globalAlpha = 1;
    }
    const style = styleOf(responder);
    const rect =
      (style.offsetX ?? style.offsetY) === undefined
        ? laidOut
        : translate(laidOut, offsetXOf(responder, style), style.offsetY ?? 0);
    const opacity = (style.opacity ?? 1) * shown.opacity;
    const scale = (style.scale ?? 1) * shown.scale;
    let around = room;
    if (responder.isTransformed) {
      const atRest = translate(laidOut, offsetXOf(responder), responder.props.offsetY ?? 0);
      const ink = intersect(withOverhang(atRest, responder.overhang), room.ink);
      around = { clip: ink, ink, corners: room.corners };
    }
    if (opacity === 1 && scale === 1) return this.paintInPlace(responder, rect, around, style);
    if (this.cover) return;

    const extent = withOverhang(rect, responder.overhang);
    const allowed =
      responder.overhang === NO_OVERHANG && scale <= 1 ? intersect(rect, around.clip) : around.ink;
    const whole = { clip: extent, ink: extent, corners: [] };
    const inner = scale === 1 ? { clip: around.clip, ink: around.ink, corners: [] } : whole;
    clipToCorners(brush, room.corners, intersect(extent, allowed), () => {
      brush.allowed = allowed;
      paintGroup(brush, rect, extent, { opacity, scale }, (spare) =>
        new Pass(spare, this.hooks).paintInPlace(responder, rect, inner, style),
      );
    });
  }

  private paintInPlace(responder: Responder, rect: Rect, room: PaintArea, style: Look): void {
    const { brush } = this;
    const { overhang, props } = responder;
    const clip = intersect(rect, room.clip);
    const ink = overhang === NO_OVERHANG ? clip : intersect(withOverhang(rect, overhang), room.ink);
    const area = intersect(ink, brush.damage);
    if (area.width === 0) return;
    if (responder === this.cover) this.cover = undefined;
    const shape = toRounded(rect, style.radius, props.rightToLeft);
    const inner = {
      clip,
      ink,
      corners: style.radius && !isLink(responder) ? room.corners.concat(shape) : room.corners,
    };
    // A link is painted with the text around it.
    if (!this.cover && !isSpan(responder)) this.paintOwn(responder, shape, room, inner, style);

    // A focused child that is scaled or moved is painted last, over its neighbours.
    let last: (() => void) | undefined;
    eachChildIn(responder, rect, area, (child, childRect) => {
      if (child.isTransformed && child.focused) last = () => this.visit(child, childRect, inner);
      else this.visit(child, childRect, inner);
    });
    last?.();
    if (props.scroll && props.scrollbar !== false && !this.cover) {
      const { x, y, width, height } = translate(scrollbarThumb(responder), rect.x, rect.y);
      const fill = (inset: number, color: string) =>
        brush.fill(
          x + inset,
          y + inset,
          width - 2 * inset,
          height - 2 * inset,
          resolveColor(props.theme, color),
        );
      brush.allowed = clip;
      // In one bit, only a dark rim sets it off from a focused row.
      if (props.theme?.monochrome) fill(0, "background");
      fill(props.theme?.monochrome ? 1 : 0, props.scrollbar ?? "outline");
    }
  }

  private paintOwn(
    responder: Responder,
    shape: Rounded,
    room: PaintArea,
    { clip, ink, corners }: PaintArea,
    style: Look,
  ): void {
    const { brush, hooks } = this;
    const { theme } = responder.props;
    const { background, shadow, bevel, borderColor, borderWidth } = style;
    const { rect } = shape;
    hooks.onPaint?.(responder);
    brush.allowed = ink;
    if (shadow && !covers(responder, rect, brush.damage))
      paintShadow(brush, shape, shadow, resolveColor(theme, shadow.color));
    if (background ?? bevel ?? borderWidth) {
      clipToCorners(brush, room.corners, clip, () => {
        brush.allowed = clip;
        if (background && !isLink(responder))
          paintBox(brush, shape, toCanvasFill(brush.context, theme, background, rect));
        if (bevel && theme?.bevel) {
          const { light, shadow: dark } = theme.bevel;
          paintBevel(brush, rect, bevel === "raised" ? [light, dark] : [dark, light]);
        }
        if (borderColor && borderWidth) paintBox(brush, shape, resolveColor(theme, borderColor), borderWidth);
      });
    }
    const hasText = textBlockOf(responder) !== undefined;
    if (responder.rendersItself) {
      const allowed = !hasText && responder.content?.overhang ? ink : clip;
      clipToCorners(brush, corners, allowed, () => {
        brush.allowed = allowed;
        brush.clipped(() => hooks.render(responder, brush, rect));
      });
    }
    brush.allowed = ink;
    if (hasText) paintText(brush, responder, rect);
  }
}
