import { rememberChild } from "../focus/memory.js";
import { isRow, paddingOf } from "../tree/box.js";
import { reportError } from "../tree/errors.js";
import { invalidateContent } from "../tree/invalidation.js";
import type { Arrangement, Responder, Windowing } from "../tree/responder.js";
import { insertChild } from "../tree/structure.js";
import { fill, keptInView, unseenOf } from "../scroll/fill.js";
import { Lines, type RowSource } from "../scroll/lines.js";
import {
  chosenOffset,
  distanceBetween,
  indexOfAnchor,
  rescaledOffset,
  type Anchor,
  type CurrentRow,
  type RowView,
} from "../scroll/row-anchor.js";
import { RowFrame } from "./row-frame.js";
import { RowPool, type Row } from "../scroll/row-pool.js";

export interface RowSettings {
  readonly source: RowSource;
  readonly columns: number;
  readonly current: CurrentRow | undefined;
  readonly followEnd: boolean;
}

export interface RowHooks {
  /** Each makes a child of the scroller, with its text ready to be measured. */
  readonly createRow: (index: number) => Row;
  readonly createHeader: (index: number) => Row;
  readonly flushLayout: () => void;
  readonly onView: (view: RowView) => void;
}

const NO_VIEW: RowView = { lines: [], first: 0, end: 0, from: 0, to: 0, breadth: 0, overflows: false };
const NO_SOURCE: RowSource = { count: 0, itemAt: () => undefined, keyAt: () => undefined };
/** The key of an index beyond the last. */
const NO_KEY = {};

/** Decides, as a part of layout, which of a scroller's rows exist and where they lie. */
export class RowWindow implements Windowing {
  view = NO_VIEW;
  lines = new Lines(NO_SOURCE, 1);
  private settings: RowSettings = { source: NO_SOURCE, columns: 1, current: undefined, followEnd: false };
  private readonly rows: RowPool;
  private readonly headers: RowPool;
  private anchor: Anchor = { index: 0, offset: 0 };
  /** What was current in the last layout, and its row. */
  private seen: { current: CurrentRow; box: Responder } | undefined;
  private shownFrom: RowSource | undefined;
  private showsEnd = true;

  constructor(
    private readonly scroller: Responder,
    private readonly hooks: RowHooks,
  ) {
    const source = () => this.settings.source;
    this.rows = new RowPool(
      (index) => (index < source().count ? source().keyAt(index) : NO_KEY),
      hooks.createRow,
    );
    this.headers = new RowPool((index) => source().sectionAt?.(index), hooks.createHeader, true);
  }

  set(settings: RowSettings): void {
    this.settings = settings;
    if (settings.source !== this.lines.source || settings.columns !== this.lines.columns)
      this.lines = new Lines(settings.source, settings.columns);
    invalidateContent(this.scroller);
  }

  /** Moves the anchor, and lays out at once. Returns whether anything moved. */
  moveAnchor(move: (anchor: Anchor) => Anchor): boolean {
    this.hooks.flushLayout();
    const [before] = this.view.lines;
    this.anchor = move(this.anchor);
    this.showsEnd = false;
    invalidateContent(this.scroller);
    this.hooks.flushLayout();
    const [after] = this.view.lines;
    return before?.first !== after?.first || before?.start !== after?.start;
  }

  scrollBy(dx: number, dy: number): boolean {
    const { scroller } = this;
    const by = Math.round(isRow(scroller) ? dx : dy);
    if (by === 0) return false;
    return this.moveAnchor((anchor) => {
      if (this.settings.current || Math.abs(by) <= 2 * this.view.to)
        return { ...anchor, offset: anchor.offset - by };
      // A long jump does not create the rows in between.
      const share =
        (scroller.scrollX + scroller.scrollY + by) / Math.max(scroller.extentWidth, scroller.extentHeight);
      return { index: Math.max(0, Math.floor(share * this.settings.source.count)), offset: 0 };
    });
  }

  arrange(): Arrangement {
    try {
      return this.arrangeRows();
    } catch (error) {
      // The source is the author's code, so an error is reported for this scroller, and layout goes on.
      reportError(this.scroller, "layout", error);
      return this.show([], NO_VIEW, 0, 0);
    }
  }

  private arrangeRows(): Arrangement {
    const { scroller } = this;
    if (this.settings.source.count === 0) return this.show([], NO_VIEW, 0, 0);
    const { end } = paddingOf(scroller);
    const gutter = isRow(scroller) ? 0 : (scroller.props.gutter ?? 0);
    let attempt = this.attempt(Math.max(end, gutter));
    if (gutter > end && !attempt.view.overflows) {
      const wider = this.attempt(end);
      if (!wider.view.overflows) attempt = wider;
    }
    return attempt.apply();
  }

  /** Fills the view, with `end` pixels free at its end side. */
  private attempt(end: number): { view: RowView; apply(): Arrangement } {
    const { scroller, lines, anchor, seen, rows } = this;
    const { source, current, followEnd } = this.settings;
    const frame = new RowFrame(scroller, end, lines, rows, this.headers);
    const index = Math.min(current?.index ?? indexOfAnchor(anchor, source), source.count - 1);
    const line = lines.at(index);
    const isChosen = current && current !== seen?.current && (current.moved || !seen);
    const isOther = !Object.is(source.keyAt(index), anchor.key);
    const shownAt = isChosen ? rows.find(index)?.offset : undefined;
    const size = frame.sizeOf(line);
    const from = frame.before + frame.headerOf(index);
    const to = frame.view - frame.after;
    const shape = [frame.breadth, scroller.props.theme];

    let wanted = anchor.offset;
    if (!current) wanted = rescaledOffset(anchor, size, shape);
    else if (followEnd && this.showsEnd && line.end === source.count && !(seen && isChosen && isOther))
      wanted = -Infinity;
    else if (isChosen)
      wanted = chosenOffset(current, line, shownAt, this.view, Math.round((from + to - size) / 2));
    else if (isOther) wanted = Math.max(from, wanted);
    const { justify } = scroller.props;
    const slack = justify === "end" ? 1 : justify === "center" ? 0.5 : 0;
    const filled = fill(lines, frame, line, current ? keptInView(wanted, size, from, to) : wanted, slack);
    const { head, tail, offset } = filled;
    const [above, below] = unseenOf(lines, frame, filled);
    const view = {
      lines: filled.lines,
      first: head.first,
      end: tail.end,
      from,
      to,
      breadth: frame.breadth,
      overflows: above + below > 0,
    };

    const apply = () => {
      this.anchor = current
        ? { index, offset, key: source.keyAt(index) }
        : { index: head.first, offset: head.start, key: source.keyAt(head.first), size: head.size, shape };
      this.showsEnd = line.end === source.count && offset + size <= to;
      const box = current && rows.take(index).row.box;
      const arrangement = this.show(frame.place(filled, above), view, above, above + frame.view + below);
      // Only when it changes, so that focus which a click has moved stays until the list has answered.
      if (box && (box !== seen?.box || scroller.focusedChild?.parent !== scroller))
        rememberChild(scroller, box);
      this.seen = box && { current, box };
      return arrangement;
    };
    return { view, apply };
  }

  /** Makes the scroller's children these, in this order. */
  private show(
    placements: Arrangement["placements"],
    view: RowView,
    offset: number,
    extent: number,
  ): Arrangement {
    const { scroller } = this;
    const boxes = new Set(placements.map(([box]) => box));
    this.rows.keep(boxes);
    this.headers.keep(boxes);
    let next = scroller.firstChild;
    boxes.forEach((box) => {
      if (box === next) next = box.next;
      else insertChild(scroller, box, next);
    });
    // The header that sticks lies over the rows.
    if (this.settings.source.sectionAt) placements.push(...placements.splice(0, 1));
    if (scroller.tree.onScroll && this.shownFrom === this.settings.source) {
      const distance = distanceBetween(this.view, view);
      if (distance)
        scroller.tree.onScroll(scroller, isRow(scroller) ? distance : 0, isRow(scroller) ? 0 : distance);
    }
    this.shownFrom = this.settings.source;
    this.hooks.onView((this.view = view));
    return isRow(scroller)
      ? { placements, extent: [extent, 0], offsets: [offset, 0] }
      : { placements, extent: [0, extent], offsets: [0, offset] };
  }
}
