import { graphemeBoundaries } from "../../src/index.js";
import type { Block, Group, InlineStyle, Link, Span, TextBlock } from "./blocks.js";

/** Beyond these a paragraph goes on in another block, so that no block is slow to lay out. */
const MOST_CHARACTERS = 1500;
const MOST_SPANS = 80;
const MOST_LINES = 40;
/** How far past those limits to look for the end of a sentence, where a short line does not stand out. */
const LOOK_AHEAD = 400;

/** White space, and the invisible characters with which mail pads it. */
const BLANKS = /(?:[\s\u200b\u200c]|\u200d|\u034f)+/g;
const hasInk = (text: string) => text.replace(BLANKS, "") !== "";
/** Collapses white space, but keeps a lone no-break space and a joiner inside a word. */
const collapse = (blanks: string) => (/^[^ \t\n\r\f]$/.test(blanks) || !/\s/.test(blanks) ? blanks : " ");

/** The first good place to cut `text` at or after `from`, or its length. */
function cutAfter(text: string, from: number): number {
  const ahead = text.slice(from, from + LOOK_AHEAD);
  const found = /[.!?؟।] |[。！？]/.exec(ahead);
  if (found) return from + found.index + found[0].length;
  if (ahead.indexOf(" ") >= 0 && ahead.length === LOOK_AHEAD) return from + ahead.indexOf(" ") + 1;
  if (ahead.length < LOOK_AHEAD) return text.length;
  const boundaries = graphemeBoundaries(ahead);
  return from + (boundaries[boundaries.length - 2] || LOOK_AHEAD);
}

/** Gathers text into blocks, and collapses its white space. */
export class Flow {
  readonly blocks: Block[] = [];
  group: Group | undefined;
  /** The fragment names that lead to whatever comes next. */
  ids: string[] = [];
  private spans: Span[] = [];
  private length = 0;
  private lines = 0;
  private spaced = false;
  /** The space or line break that goes before the next text, if there is any in this block. */
  private gap: Span | undefined;

  text(raw: string, style: InlineStyle): void {
    // eslint-disable-next-line no-control-regex -- they would show as boxes
    const text = raw.replace(/[\0-\x08\x0b\x0e-\x1f\x7f\xad]/g, "");
    if (style.preformatted) {
      text.split(/\r\n?|\n/).forEach((line, index) => {
        if (index > 0) this.lineBreak(style);
        if (line) this.write(line.replace(/\t/g, "    "), style);
      });
      return;
    }
    const collapsed = text.replace(BLANKS, collapse);
    const words = collapsed.trim();
    const space = (character: string) => {
      if (/\s/.test(character)) this.gap ??= { text: character, style };
    };
    space(collapsed.charAt(0));
    if (!hasInk(words)) {
      // Mail programs write an empty line as a block with a no-break space in it.
      this.spaced ||= this.spans.length === 0 && text.indexOf("\u00a0") >= 0;
      return;
    }
    this.write(words, style);
    space(collapsed.slice(-1));
  }

  lineBreak(style: InlineStyle): void {
    const breaks = this.gap?.text[0] === "\n" ? this.gap.text : "";
    if (style.preformatted) this.gap = { text: `${breaks}\n`.slice(0, 3), style };
    else if (breaks || this.spans.length === 0) this.end(true);
    else this.gap = { text: "\n", style };
  }

  /** Ends the block, if one has begun. With `spaced`, there will be space above the next. */
  end(spaced = false): void {
    const { spans } = this;
    this.spans = [];
    this.length = this.lines = 0;
    this.gap = undefined;
    const style = spans[0]?.style;
    if (style)
      this.push({ kind: "text", spans, heading: style.heading, preformatted: style.preformatted }, style);
    this.spaced ||= spaced;
  }

  /** Adds a rule or an image, whose text is its `alt`. */
  object(kind: TextBlock["kind"], text: string, style: InlineStyle): void {
    this.end(true);
    this.append(text, style);
    this.push({ kind, spans: this.spans.splice(0) }, style);
    this.end(true);
  }

  /** Adds a picture to the line. */
  picture(alt: string, style: InlineStyle): void {
    this.write("", style);
    this.append(alt, style);
  }

  /** Whether there is text before this point on the same line. */
  get isInSentence(): boolean {
    return this.spans.length > 0 && this.gap?.text[0] !== "\n";
  }

  private push(content: Omit<TextBlock, "group" | "spaced">, { rightToLeft }: InlineStyle): void {
    const block = { ...content, group: this.group, spaced: this.spaced, rightToLeft };
    for (let group = this.group; group && !group.first; group = group.parent) group.first = block;
    this.blocks.push(block);
    this.spaced = false;
  }

  private write(text: string, style: InlineStyle): void {
    if (this.gap?.text[0] === "\n") this.lines++;
    const isFull = (share: number) =>
      this.length >= MOST_CHARACTERS * share || this.spans.length >= MOST_SPANS * share;
    if (this.lines >= MOST_LINES || isFull(this.gap?.text[0] === "\n" ? 0.7 : this.gap ? 1.25 : 1.5))
      this.end();
    const { gap } = this;
    if (gap && this.spans.length > 0) {
      // A space at the edge of a link is no part of it.
      const inLink = gap.style.target === style.target && style.target === this.last?.style.target;
      this.append(
        gap.text,
        inLink || !gap.style.target ? gap.style : { ...gap.style, target: undefined },
        false,
      );
    }
    this.gap = undefined;
    for (let start = 0; start < text.length;) {
      if (start > 0) this.end();
      const end = cutAfter(text, start + Math.max(0, MOST_CHARACTERS - this.length));
      const piece = text.slice(start, end);
      this.append(end < text.length ? piece.replace(/ $/, "") : piece, style);
      start = end;
    }
  }

  private get last(): Span | undefined {
    return this.spans[this.spans.length - 1];
  }

  private append(text: string, style: InlineStyle, takesIds = true): void {
    const { last } = this;
    const ids = takesIds && this.ids.length > 0 ? this.ids.splice(0) : undefined;
    this.length += text.length;
    if (last?.style === style && !ids) return void (last.text += text);
    const { target } = style;
    const link: Link | undefined = target && (last?.style.target === target ? last.link : { ...target });
    this.spans.push({ text, style, link, ids });
  }
}
