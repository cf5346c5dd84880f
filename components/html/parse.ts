import type { Block } from "./blocks.js";
import { isBlock, LIST, SPACED, styleOf, UNREAD, VOID } from "./elements.js";
import { Flow } from "./flow.js";
import { createGrouping } from "./groups.js";
import { addImage } from "./images.js";
import { OpenElements } from "./open-elements.js";
import { OpenTable } from "./tables.js";
import { readTags, type Attributes } from "./tags.js";

const MOST_BYTES = 2 * 1024 * 1024;
const MOST_LEVELS = 256;

/** Why a document is not shown: the name of the words that say so. */
export type ParseFailure = "browserTooLarge" | "browserTooDeep";

function isTooLarge(html: string): boolean {
  if (html.length * 3 <= MOST_BYTES) return false;
  let bytes = html.length;
  for (let index = 0; index < html.length && bytes <= MOST_BYTES; index++) {
    const unit = html.charCodeAt(index);
    // Each half of a surrogate pair stands for two bytes.
    if (unit >= 0x80) bytes += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
  }
  return bytes > MOST_BYTES;
}

/** Turns HTML into blocks. Without `withImages`, a picture becomes its `alt`. */
export function parse(html: string, withImages: boolean): Block[] | ParseFailure {
  if (isTooLarge(html)) return "browserTooLarge";
  const flow = new Flow();
  const elements = new OpenElements();
  const enterGroup = createGrouping(flow);
  const tables: OpenTable[] = [];

  function enterTablePart(name: string, attributes: Attributes): (() => void) | undefined {
    const table = tables[tables.length - 1];
    if (name === "tr") table?.openRow();
    if (name === "td" || name === "th") return table?.openCell(name === "th", attributes);
    if (name !== "table") return undefined;
    table?.holdsTable();
    tables.push(new OpenTable(flow, attributes));
    return () => tables.pop()?.close();
  }

  function enterBlock(name: string, attributes: Attributes): () => void {
    const spaced = SPACED.test(name) || name === "tr" || (LIST.test(name) && flow.group?.role !== "listitem");
    flow.end(spaced);
    const leave = enterGroup(name, attributes) ?? enterTablePart(name, attributes);
    return () => {
      flow.end(spaced);
      leave?.();
    };
  }

  function enterInline(name: string): (() => void) | undefined {
    const { style } = elements;
    if (name !== "q") return undefined;
    flow.text("“", style);
    return () => flow.text("”", style);
  }

  // Browsers take `<script/>` for an opening tag, so what follows it is no text either.
  const mayCloseItself = (name: string) =>
    name === "svg" || elements.isInSvg || (name !== "a" && !UNREAD.test(name));

  function open(name: string, attributes: Attributes, selfClosing: boolean): void {
    elements.makeWayFor(name);
    const own = styleOf(name, attributes, elements.style);
    const isHidden = elements.style.hidden || own?.hidden;
    const id = attributes["id"] ?? (name === "a" ? attributes["name"] : undefined);
    if (id && !isHidden) flow.ids.push(id);
    if (VOID.test(name)) {
      if (isHidden) return;
      if (name === "br") flow.lineBreak(elements.style);
      if (name === "hr") flow.object("rule", "", {});
      if (name === "img") addImage(flow, attributes, elements.style, withImages);
    } else if (name !== "head" && !(selfClosing && mayCloseItself(name))) {
      const element = elements.open(name, own);
      if (!isHidden) element.onClose = isBlock(name) ? enterBlock(name, attributes) : enterInline(name);
    } else if (!isHidden && isBlock(name)) enterBlock(name, attributes)();
  }

  function close(name: string): void {
    if (elements.close(name) || elements.style.hidden) return;
    // Browsers read these two as if they had been opened.
    if (name === "p") flow.end(true);
    if (name === "br") flow.lineBreak(elements.style);
  }

  const isTooDeep = () => elements.depth > MOST_LEVELS;
  readTags(html, {
    open,
    close,
    text: (text) => elements.style.hidden || flow.text(text, elements.style),
    isInSvg: () => elements.isInSvg,
    shouldStop: isTooDeep,
  });
  if (isTooDeep()) return "browserTooDeep";
  elements.closeAll();
  flow.end();
  const last = flow.blocks[flow.blocks.length - 1]?.spans[0];
  if (last) last.ids = flow.ids.concat(last.ids ?? []);
  return flow.blocks;
}
