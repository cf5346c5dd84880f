import { NO_INSETS } from "../geometry/insets.js";
import type { Alignment } from "./props.js";
import { isInLine, type Responder } from "./responder.js";

export const paddingOf = (responder: Responder) => responder.props.padding ?? NO_INSETS;
export const marginOf = (responder: Responder) => responder.props.margin ?? NO_INSETS;

export const paddingX = (responder: Responder): number =>
  paddingOf(responder).start + paddingOf(responder).end;
export const paddingY = (responder: Responder): number =>
  paddingOf(responder).top + paddingOf(responder).bottom;
export const marginX = (responder: Responder): number => marginOf(responder).start + marginOf(responder).end;
export const marginY = (responder: Responder): number => marginOf(responder).top + marginOf(responder).bottom;

export function limitWidth(responder: Responder, width: number): number {
  const { minWidth = 0, maxWidth = Infinity } = responder.props;
  return Math.max(Math.min(width, maxWidth), minWidth, paddingX(responder));
}

export function limitHeight(responder: Responder, height: number): number {
  const { minHeight = 0, maxHeight = Infinity } = responder.props;
  return Math.max(Math.min(height, maxHeight), minHeight, paddingY(responder));
}

export const isRow = (responder: Responder): boolean => responder.props.direction === "row";

export const isAbsolute = (responder: Responder): boolean =>
  responder.props.x !== undefined || responder.props.y !== undefined;

export const alignmentOf = (child: Responder): Alignment =>
  child.props.alignSelf ?? child.parent?.props.align ?? "stretch";

/** Where something lies that leaves `free` pixels unused. */
export function alignedOffset(alignment: Alignment, free: number): number {
  if (alignment === "center") return Math.round(free / 2);
  return alignment === "end" ? free : 0;
}

/** The children that take part in the row or column. */
export function flowChildren(parent: Responder): Responder[] {
  const children: Responder[] = [];
  // Which rows exist depends on its height, so its height cannot depend on them.
  if (parent.windowing && !isRow(parent)) return children;
  for (let child = parent.firstChild; child; child = child.next) {
    if (!child.props.hidden && !isAbsolute(child) && !isInLine(child)) children.push(child);
  }
  return children;
}

export const totalGap = (parent: Responder, count: number): number =>
  (parent.props.gap ?? 0) * Math.max(0, count - 1);
