import type { Rect } from "../geometry/rect.js";
import { isRow, marginOf, marginX, marginY, paddingOf } from "../tree/box.js";
import { heightAt, widthWithin } from "./measure.js";
import type { Responder } from "../tree/responder.js";
import type { Fill, Metrics } from "../scroll/fill.js";
import type { RowRange, Lines } from "../scroll/lines.js";
import type { RowPool } from "../scroll/row-pool.js";

/** Measures and places a windowed scroller's rows, on either axis, with `end` pixels free at its end side. */
export class RowFrame implements Metrics {
  readonly view: number;
  readonly before: number;
  readonly after: number;
  readonly gap: number;
  /** The room across the scroller's direction, and where that begins. */
  readonly breadth: number;
  private readonly side: number;
  private readonly isAcross: boolean;

  constructor(
    scroller: Responder,
    end: number,
    private readonly lines: Lines,
    private readonly rows: RowPool,
    private readonly headers: RowPool,
  ) {
    const { width, height } = scroller.bounds;
    const { top, bottom, start } = paddingOf(scroller);
    this.isAcross = isRow(scroller);
    this.gap = scroller.props.gap ?? 0;
    this.view = this.isAcross ? width : height;
    this.before = this.isAcross ? start : top;
    this.after = this.isAcross ? end : bottom;
    this.side = this.isAcross ? top : start;
    this.breadth = Math.max(0, this.isAcross ? height - top - bottom : width - start - end);
  }

  sizeOf({ first, end }: RowRange): number {
    // At least a pixel, or empty rows would all be made at once.
    let size = 1;
    for (let index = first; index < end; index++)
      size = Math.max(size, this.measure(this.rows.take(index).row.box, this.cellOf(index - first)));
    return size;
  }

  leadOf({ first }: RowRange): number {
    return this.lines.beginsSection(first) ? this.headerOf(first) : 0;
  }

  /** The room that the header of an item's section takes, with its gap. */
  headerOf(index: number): number {
    if (!this.lines.source.sectionAt) return 0;
    return this.measure(this.headers.peek(index).row.box, this.breadth) + this.gap;
  }

  /** The rows and headers in reading order, as they lie once the content is moved on by `scrolled`. */
  place({ lines, head }: Fill, scrolled: number): [Responder, Rect][] {
    const placements: [Responder, Rect][] = [];
    const put = (box: Responder, start: number, size: number, side: number, breadth: number) => {
      const [along, across] = [scrolled + start, this.side + side];
      const [x, y, width, height] = this.isAcross
        ? [along, across, size, breadth]
        : [across, along, breadth, size];
      const margin = marginOf(box);
      placements.push([
        box,
        {
          x: x + margin.start,
          y: y + margin.top,
          width: Math.max(0, width - marginX(box)),
          height: Math.max(0, height - marginY(box)),
        },
      ]);
    };
    for (const line of lines) {
      if (this.lines.source.sectionAt && (line.lead > 0 || line === head)) {
        const { box } = this.headers.take(line.first).row;
        const size = this.measure(box, this.breadth);
        let start = line.start - size - this.gap;
        if (line === head) {
          // It sticks to the view's start, until the next header pushes it out.
          const next = lines.find((each) => each !== head && each.lead > 0);
          const room = next ? next.start - next.lead - this.gap - size : 0;
          start = Math.max(line.lead > 0 ? start : -Infinity, Math.min(0, room));
        }
        put(box, start, size, 0, this.breadth);
      }
      for (let index = line.first; index < line.end; index++) {
        const pooled = this.rows.take(index);
        const column = index - line.first;
        pooled.offset = line.start;
        put(pooled.row.box, line.start, line.size, this.edgeOf(column), this.cellOf(column));
      }
    }
    return placements;
  }

  private edgeOf(column: number): number {
    return Math.round((column * (this.breadth + this.gap)) / this.lines.columns);
  }

  private cellOf(column: number): number {
    return Math.max(0, this.edgeOf(column + 1) - this.edgeOf(column) - this.gap);
  }

  private measure(box: Responder, room: number): number {
    if (this.isAcross) return widthWithin(box, this.view) + marginX(box);
    return heightAt(box, Math.max(0, room - marginX(box))) + marginY(box);
  }
}
