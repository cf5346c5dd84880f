// A document is a flat list of small blocks, so that any part of it can be laid out without the rest.
import { startsRightToLeft } from "../../src/index.js";

/** In pixels, or relative to the size of the text. */
export interface Length {
  readonly amount: number;
  readonly isRelative: boolean;
}

/** One `<img>`. */
export interface Picture {
  readonly src: string;
  readonly width?: Length;
  readonly height?: Length;
}

export interface InlineStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  readonly code?: boolean;
  readonly muted?: boolean;
  readonly script?: "sub" | "sup";
  /** One object for each `<a>`, so that two neighbours with the same address stay two links. */
  readonly target?: { readonly href: string };
  readonly preformatted?: boolean;
  readonly hidden?: boolean;
  readonly heading?: number;
  readonly rightToLeft?: boolean;
  /** The inline elements around it that have a direction of their own, each with the control that opens it. */
  readonly isolates?: readonly { readonly opener: string }[];
  /** Shows in place of the text, which is its `alt`, once it has loaded. */
  readonly picture?: Picture;
}

/** The part of an `<a>` that lies in one block. */
export interface Link {
  readonly href: string;
}

export interface Span {
  text: string;
  readonly style: InlineStyle;
  readonly link?: Link;
  /** The fragment names that lead here. */
  ids?: string[];
}

/** Something that holds blocks. */
export interface Group {
  readonly role: "list" | "listitem" | "blockquote" | "term" | "definition" | "table";
  readonly parent: Group | undefined;
  readonly depth: number;
  /** A list item's number or bullet. */
  readonly marker?: string;
  /** A list's longest marker, which sets its indent. */
  longestMarker?: string;
  /** The block that it starts with. */
  first?: Block;
}

interface Placed {
  readonly group: Group | undefined;
  /** Has space above it, as a paragraph does. */
  readonly spaced: boolean;
  readonly rightToLeft?: boolean;
}

export interface TextBlock extends Placed {
  readonly kind: "text" | "rule" | "image";
  readonly spans: Span[];
  readonly heading?: number;
  readonly preformatted?: boolean;
}

export interface Cell {
  readonly spans: Span[];
  readonly isHeader: boolean;
  readonly column: number;
  readonly columns: number;
}

export interface Table {
  readonly columns: number;
  readonly rows: RowBlock[];
}

export interface RowBlock extends Placed {
  readonly kind: "row";
  readonly table: Table;
  readonly cells: Cell[];
  /** The spans of all its cells. */
  readonly spans: Span[];
}

export type Block = TextBlock | RowBlock;

export const textOf = (spans: readonly Span[]): string => spans.map((span) => span.text).join("");

/** Whether the first letter is of a right-to-left script. Text with a direction of its own has no say. */
export const readsRightToLeft = (spans: readonly Span[], fallback: boolean): boolean =>
  startsRightToLeft(textOf(spans.filter(({ style }) => !style.isolates)), fallback);

/** The groups around a block, from the outermost in. */
export function groupsOf(block: Block): Group[] {
  const groups: Group[] = [];
  for (let group = block.group; group; group = group.parent) groups.unshift(group);
  return groups;
}
