// Layout asks a responder two things: how wide it would be within some room, and how high it is at some
// width. No width depends on a height, which is what keeps this subset of flexbox small.
import { reportError } from "../tree/errors.js";
import { isSpan, type Content, type Responder } from "../tree/responder.js";
import {
  alignmentOf,
  flowChildren,
  isRow,
  limitHeight,
  limitWidth,
  marginX,
  marginY,
  paddingX,
  paddingY,
  totalGap,
} from "../tree/box.js";
import { flexSizes } from "./flex.js";

const MOST_ANSWERS = 8;

export function widthWithin(responder: Responder, available: number): number {
  const { width } = responder.props;
  if (typeof width === "number") return limitWidth(responder, width);
  if (width && available < Infinity)
    return Math.round(limitWidth(responder, width.share * (available + marginX(responder))));
  return remembered(responder, "widths", Math.max(0, available), naturalWidth);
}

export function heightAt(responder: Responder, width: number): number {
  const { height } = responder.props;
  if (height !== undefined) return limitHeight(responder, height);
  return remembered(responder, "heights", width, naturalHeight);
}

/** Computes a responder's cached sizes again. If none has changed, its parent needs no layout. */
export function remeasure(responder: Responder): "same" | "changed" {
  const before = responder.sizes;
  responder.sizes = undefined;
  // A link has no size of its own. The text around it measures what is inside it.
  if (isSpan(responder)) return "changed";
  if (!before) return "same";
  const stand = (answers: number[], ask: typeof heightAt) =>
    answers.every((question, at) => at % 2 === 1 || ask(responder, question) === answers[at + 1]);
  const same = before.complete && stand(before.widths, widthWithin) && stand(before.heights, heightAt);
  return same ? "same" : "changed";
}

export function widthInColumn(child: Responder, innerWidth: number): number {
  const room = innerWidth - marginX(child);
  const stretches = alignmentOf(child) === "stretch" && child.props.width === undefined;
  return stretches ? limitWidth(child, room) : widthWithin(child, room);
}

/** One line of a row: its children, and their widths. */
export interface RowLine {
  readonly children: Responder[];
  readonly widths: number[];
}

/** A row that does not wrap is one line. */
export function linesOfRow(row: Responder, children: Responder[], innerWidth: number): RowLine[] {
  const lines: (RowLine & { room: number; free: number })[] = [];
  const gap = row.props.gap ?? 0;
  for (const child of children) {
    const width = naturalWidthInRow(row, child, innerWidth);
    const taken = gap + marginX(child);
    let line = lines[lines.length - 1];
    // Shares that add up to the whole must fit, however they were rounded.
    if (!line || (row.props.wrap && line.free - taken - width < -0.05))
      lines.push((line = { children: [], widths: [], room: innerWidth + gap, free: innerWidth + gap }));
    line.children.push(child);
    line.widths.push(width);
    line.room -= taken;
    line.free -= taken + width;
  }
  return lines.map((line) => ({
    children: line.children,
    widths: flexSizes(row, line.children, line.widths, line.room),
  }));
}

export const heightOfLine = ({ children, widths }: RowLine): number =>
  children.reduce(
    (height, child, index) => Math.max(height, heightAt(child, widths[index] ?? 0) + marginY(child)),
    0,
  );

function naturalWidthInRow(row: Responder, child: Responder, innerWidth: number): number {
  const { width } = child.props;
  if (typeof width === "object" && innerWidth < Infinity) return limitWidth(child, width.share * innerWidth);
  return widthWithin(child, row.props.scroll && !row.props.wrap ? Infinity : innerWidth - marginX(child));
}

function naturalWidth(responder: Responder, available: number): number {
  const room = Math.max(0, Math.min(available, responder.props.maxWidth ?? Infinity) - paddingX(responder));
  const children = flowChildren(responder);
  let width = fromContent(responder, (content) => content.widthWithin(room));
  if (isRow(responder) && children.length > 0) {
    for (const line of responder.props.wrap ? linesOfRow(responder, children, room) : [{ children }]) {
      const add = (sum: number, child: Responder) =>
        sum + naturalWidthInRow(responder, child, room) + marginX(child);
      width = Math.max(
        width,
        Math.round(line.children.reduce(add, totalGap(responder, line.children.length))),
      );
    }
  } else {
    for (const child of children)
      width = Math.max(width, widthWithin(child, room - marginX(child)) + marginX(child));
  }
  if (responder.props.scroll) width = Math.min(width, room);
  return limitWidth(responder, width + paddingX(responder));
}

function naturalHeight(responder: Responder, width: number): number {
  const innerWidth = Math.max(0, width - paddingX(responder));
  const children = flowChildren(responder);
  let height = 0;
  if (isRow(responder)) {
    const lines = linesOfRow(responder, children, innerWidth);
    height = lines.reduce((sum, line) => sum + heightOfLine(line), totalGap(responder, lines.length));
  } else {
    height = totalGap(responder, children.length);
    for (const child of children)
      height += heightAt(child, widthInColumn(child, innerWidth)) + marginY(child);
  }
  height = Math.max(
    height,
    fromContent(responder, (content) => content.heightAt(innerWidth)),
  );
  return limitHeight(responder, height + paddingY(responder));
}

/** Content may be the author's code, so an error or a bad size is reported for this responder, and layout goes on. */
function fromContent(responder: Responder, measure: (content: Content) => number): number {
  if (!responder.content) return 0;
  try {
    const size = measure(responder.content);
    if (size >= 0 && isFinite(size)) return Math.ceil(size);
    throw new Error(`Its content measured ${String(size)}. Return a finite number of pixels, 0 or more.`);
  } catch (error) {
    reportError(responder, "layout", error);
    return 0;
  }
}

function remembered(
  responder: Responder,
  kind: "widths" | "heights",
  question: number,
  compute: (responder: Responder, question: number) => number,
): number {
  const sizes = (responder.sizes ??= { widths: [], heights: [], complete: true });
  const answers: number[] = sizes[kind];
  for (let at = 0; at < answers.length; at += 2) if (answers[at] === question) return answers[at + 1] ?? 0;
  const answer = compute(responder, question);
  if (answers.length >= 2 * MOST_ANSWERS) {
    answers.length = 0;
    sizes.complete = false;
  }
  answers.push(question, answer);
  return answer;
}
