import type { InlineStyle } from "./blocks.js";
import { HEADING, isBlock, TABLE_PART, UNREAD } from "./elements.js";

interface OpenElement {
  readonly name: string;
  readonly isBlock: boolean;
  readonly own: InlineStyle | undefined;
  /** Its own, over that of the elements around it. */
  style: InlineStyle;
  onClose?: () => void;
}

const PLAIN: InlineStyle = {};
/** Tags inside these close nothing outside them. */
const CELL_WALL = /^(td|th|caption|table|template)$/;
const TABLE_WALL = /^(table|template)$/;

const PARAGRAPH = ["p"];
const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];

/** An opening tag, the open elements that it closes, and those at which the search for one ends. */
const IMPLIED_ENDS: readonly (readonly [opens: RegExp, closes: string[], wall: RegExp])[] = [
  [/^li$/, ["li"], /^(ul|ol|menu|dir|td|th|table|template)$/],
  [/^d[dt]$/, ["dd", "dt"], /^(dl|td|th|table|template)$/],
  [/^(t[dhr]|thead|tbody|tfoot)$/, ["td", "th", "caption"], TABLE_WALL],
  [/^(tr|thead|tbody|tfoot)$/, ["tr"], TABLE_WALL],
  [/^(thead|tbody|tfoot)$/, ["thead", "tbody", "tfoot"], TABLE_WALL],
  [/^(p|h[1-6])$/, HEADINGS, CELL_WALL],
  [/^a$/, ["a"], CELL_WALL],
  [/^option$/, ["option"], CELL_WALL],
];

const inherit = (outer: InlineStyle, own: InlineStyle | undefined) => (own ? { ...outer, ...own } : outer);

/** The elements that are open, and what becomes of them when tags are missing or out of order. */
export class OpenElements {
  private readonly stack: OpenElement[] = [];
  /** How many of each name are open, which spares most searches of the stack. */
  private readonly counts = new Map<string, number>();

  get depth(): number {
    return this.stack.length;
  }

  get style(): InlineStyle {
    return this.stack[this.stack.length - 1]?.style ?? PLAIN;
  }

  get isInSvg(): boolean {
    return Boolean(this.counts.get("svg"));
  }

  /** Closes what an opening tag shows to have ended. */
  makeWayFor(name: string): void {
    if (isBlock(name)) this.closeAt(this.find(PARAGRAPH, CELL_WALL));
    for (const [opens, closes, wall] of IMPLIED_ENDS) {
      if (opens.test(name)) this.closeAt(this.find(closes, wall));
    }
  }

  open(name: string, own: InlineStyle | undefined): { onClose?: () => void } {
    const element: OpenElement = { name, own, isBlock: isBlock(name), style: inherit(this.style, own) };
    this.stack.push(element);
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    return element;
  }

  /** Returns whether such an element was open. */
  close(name: string): boolean {
    const wall = name === "template" ? undefined : TABLE_PART.test(name) ? TABLE_WALL : CELL_WALL;
    const index = this.find(HEADING.test(name) ? HEADINGS : [name], wall);
    this.closeAt(index);
    return index >= 0;
  }

  closeAll(): void {
    while (this.depth > 0) this.end(this.stack.pop());
  }

  private find(names: string[], wall: RegExp | undefined): number {
    if (!names.some((name) => this.counts.get(name))) return -1;
    for (let index = this.depth - 1, element; (element = this.stack[index]); index--) {
      if (names.indexOf(element.name) >= 0) return index;
      if (wall?.test(element.name)) break;
    }
    return -1;
  }

  private end(element: OpenElement | undefined): void {
    if (!element) return;
    this.counts.set(element.name, (this.counts.get(element.name) ?? 1) - 1);
    element.onClose?.();
  }

  private closeAt(index: number): void {
    const element = this.stack[index];
    if (!element) return;
    if (element.isBlock || UNREAD.test(element.name)) {
      while (this.depth > index) this.end(this.stack.pop());
      return;
    }
    // In `<b><i>x</b>y</i>` only the bold ends.
    const inner = this.stack.splice(index).slice(1);
    this.end(element);
    for (const each of inner) {
      each.style = inherit(this.style, each.own);
      this.stack.push(each);
    }
  }
}
