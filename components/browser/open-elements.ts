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

/** An opening tag, the open elements that it closes, and those at which the search for one ends. */
const IMPLIED_ENDS: readonly (readonly [opens: RegExp, closes: RegExp, wall: RegExp])[] = [
  [/^li$/, /^li$/, /^(ul|ol|menu|dir|td|th|table|template)$/],
  [/^d[dt]$/, /^d[dt]$/, /^(dl|td|th|table|template)$/],
  [/^(t[dhr]|thead|tbody|tfoot)$/, /^(t[dh]|caption)$/, TABLE_WALL],
  [/^(tr|thead|tbody|tfoot)$/, /^tr$/, TABLE_WALL],
  [/^(thead|tbody|tfoot)$/, /^(thead|tbody|tfoot)$/, TABLE_WALL],
  [/^(p|h[1-6])$/, HEADING, CELL_WALL],
  [/^a$/, /^a$/, CELL_WALL],
  [/^option$/, /^option$/, CELL_WALL],
];

const inherit = (outer: InlineStyle, own: InlineStyle | undefined) => (own ? { ...outer, ...own } : outer);

/** The elements that are open, and what becomes of them when tags are missing or out of order. */
export class OpenElements {
  private readonly stack: OpenElement[] = [];

  get depth(): number {
    return this.stack.length;
  }

  get style(): InlineStyle {
    return this.stack[this.stack.length - 1]?.style ?? PLAIN;
  }

  get isInSvg(): boolean {
    return this.style.hidden === true && this.stack.some(({ name }) => name === "svg");
  }

  /** Closes what an opening tag shows to have ended. */
  makeWayFor(name: string): void {
    if (isBlock(name)) this.closeAt(this.find((open) => open === "p", CELL_WALL));
    for (const [opens, closes, wall] of IMPLIED_ENDS) {
      if (opens.test(name)) this.closeAt(this.find((open) => closes.test(open), wall));
    }
  }

  open(name: string, own: InlineStyle | undefined): { onClose?: () => void } {
    const element = { name, own, isBlock: isBlock(name), style: inherit(this.style, own) };
    this.stack.push(element);
    return element as OpenElement;
  }

  /** Returns whether such an element was open. */
  close(name: string): boolean {
    const matches = HEADING.test(name)
      ? (open: string) => HEADING.test(open)
      : (open: string) => open === name;
    const wall = name === "template" ? undefined : TABLE_PART.test(name) ? TABLE_WALL : CELL_WALL;
    const index = this.find(matches, wall);
    this.closeAt(index);
    return index >= 0;
  }

  closeAll(): void {
    while (this.depth > 0) this.stack.pop()?.onClose?.();
  }

  private find(matches: (name: string) => boolean, wall: RegExp | undefined): number {
    for (let index = this.depth - 1, element; (element = this.stack[index]); index--) {
      if (matches(element.name)) return index;
      if (wall?.test(element.name)) break;
    }
    return -1;
  }

  private closeAt(index: number): void {
    const element = this.stack[index];
    if (!element) return;
    if (element.isBlock || UNREAD.test(element.name)) {
      while (this.depth > index) this.stack.pop()?.onClose?.();
      return;
    }
    // In `<b><i>x</b>y</i>` only the bold ends.
    const inner = this.stack.splice(index).slice(1);
    element.onClose?.();
    for (const each of inner) {
      each.style = inherit(this.style, each.own);
      this.stack.push(each);
    }
  }
}
