import { NO_OVERHANG, withOverhang, type Overhang } from "../geometry/overhang.js";
import { isEmpty, translate, type Rect } from "../geometry/rect.js";
import { invalidatePaint } from "../tree/invalidation.js";
import type { Look } from "../tree/props.js";
import { localRect, offsetXOf, scrollRangeX, scrollRangeY } from "../tree/regions.js";
import type { Responder } from "../tree/responder.js";
import { textBlockOf, textLeftOf, textTopOf, textWidthOf } from "../tree/text-lines.js";

type Sides = [left: number, top: number, right: number, bottom: number];

/** The rectangle that a responder's text, or what it draws itself, is laid out in. */
function contentRectOf(responder: Responder): Rect {
  const width = textWidthOf(responder);
  const height = textBlockOf(responder)?.heightAt(width);
  if (height === undefined) return localRect(responder);
  return { x: textLeftOf(responder), y: textTopOf(responder, height), width, height };
}

/** How far its text, its drawing and its children reach. A side that cuts off any content has no overhang, or a sliver of that content would show. */
function innerOverhangOf(responder: Responder): Sides {
  const { bounds, content, placed } = responder;
  const [cutX, cutY] = [scrollRangeX(responder) > 0 ? -1 : 0, scrollRangeY(responder) > 0 ? -1 : 0];
  const sides: Sides = [cutX, cutY, cutX, cutY];
  function widen(side: 0 | 1 | 2 | 3, gap: number, ink: number): void {
    sides[side] = sides[side] < 0 || gap < 0 ? -1 : Math.max(sides[side], ink - gap);
  }
  function include({ x, y, width, height }: Rect, ink: Overhang): void {
    widen(0, x, ink[0]);
    widen(1, y, ink[1]);
    widen(2, bounds.width - x - width, ink[2]);
    widen(3, bounds.height - y - height, ink[3]);
  }

  if (content && "overhang" in content) {
    const rect = contentRectOf(responder);
    const { x = 0, y = 0 } = content.overhang ?? {};
    if (rect.height > 0) include(rect, [x, y, x, y]);
  }
  if (Math.max(...sides) > 0 || placed.some((child) => child.overhang !== NO_OVERHANG))
    for (const child of placed)
      include(translate(child.bounds, offsetXOf(child), child.props.offsetY ?? 0), child.overhang);
  return sides.map((side) => Math.max(0, side)) as Sides;
}

const reaches = (look: Look | undefined) =>
  look && (look.shadow ?? look.scale ?? look.offsetX ?? look.offsetY) !== undefined;

/** Adds the most that its shadow, offset and scale reach in any state, so that a change of state needs no layout. */
function withEffects(responder: Responder, inner: Sides): Sides {
  const { props, bounds } = responder;
  const looks = [
    props,
    props.selectedStyle,
    props.focusedStyle,
    props.pressedStyle,
    props.disabledStyle,
  ].filter(reaches) as Look[];
  responder.isTransformed = false;
  if (looks.length === 0) return inner;
  const most = (of: (look: Look) => number | undefined) => Math.max(0, ...looks.map((look) => of(look) ?? 0));
  responder.isTransformed = looks.some(
    (look) => (look.scale ?? 1) !== 1 || (look !== props && (look.offsetX ?? look.offsetY) !== undefined),
  );
  const scale = Math.max(
    1,
    most((look) => look.scale),
  );
  return inner.map((ink, side) => {
    const [isX, sign] = [side % 2 === 0, side < 2 ? -1 : 1];
    const half = (isX ? bounds.width : bounds.height) / 2;
    const cast = most(({ shadow }) => shadow && shadowReachOf(shadow) + sign * (isX ? shadow.x : shadow.y));
    const moved = most((look) =>
      isX
        ? look.offsetX === undefined
          ? 0
          : sign * (offsetXOf(responder, look) - offsetXOf(responder))
        : sign * ((look.offsetY ?? props.offsetY ?? 0) - (props.offsetY ?? 0)),
    );
    return Math.ceil((half + Math.max(ink, cast)) * scale - half + moved);
  }) as Sides;
}

/** A canvas's blur has faded out by then. */
export const shadowReachOf = ({ blur }: { blur: number }): number => Math.ceil(blur * 1.5);

/** Works out again how far ink may reach out of a responder. Returns whether its parent must do the same. */
export function updateOverhang(responder: Responder): boolean {
  const { bounds, parent, props, overhang: before } = responder;
  const sides = isEmpty(bounds) ? NO_OVERHANG : withEffects(responder, innerOverhangOf(responder));
  if (parent)
    parent.childReach = Math.max(
      parent.childReach,
      Math.max(sides[1], sides[3]) + Math.abs(props.offsetY ?? 0),
    );
  if (sides.every((side, index) => side === before[index])) return false;

  // Only the rim can have changed.
  const rim = (responder.overhang = sides.map((side, index) => Math.max(side, before[index] ?? 0)) as Sides);
  const outer = withOverhang(localRect(responder), rim);
  invalidatePaint(responder, { ...outer, width: rim[0] });
  invalidatePaint(responder, { ...outer, height: rim[1] });
  invalidatePaint(responder, { ...outer, x: bounds.width, width: rim[2] });
  invalidatePaint(responder, { ...outer, y: bounds.height, height: rim[3] });
  responder.overhang = Math.max(...sides) > 0 ? sides : NO_OVERHANG;
  return true;
}
