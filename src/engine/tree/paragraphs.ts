import { INLINE_BOX, type TextRun } from "../text/runs.js";
import { TextBlock } from "../text/text-block.js";
import { invalidateContent, invalidatePaint, invalidateSemantics } from "./invalidation.js";
import { isInText } from "./items.js";
import { childrenOf, isInLine, isLink, isSpan, Responder, type Item } from "./responder.js";
import { setProp } from "./set-prop.js";
import { insertChild, removeChild } from "./structure.js";
import { dirOf, fontOf } from "./style.js";
import { Change } from "./tree.js";

/** A run's source is the span or the box that it stands in, whose states decide its colour. */
type Run = TextRun<Responder>;

/** What a paragraph or a link holds: the links and boxes in it, and its own text before each and after the last. */
interface Contents {
  readonly children: [child: Responder, contents?: Contents][];
  readonly texts: string[];
}

interface Stretch extends Contents {
  readonly runs: Run[];
  /** The box that ends it. */
  before?: Responder;
}

const ISOLATES = { ltr: "\u2066", rtl: "\u2067", auto: "\u2068" };
const END_ISOLATE = "\u2069";
const UNMEASURED = { width: 0, height: 0 };
const noRoom = () => 0;

function addText(runs: Run[], text: string, source: Responder): void {
  const last = runs[runs.length - 1];
  // One run for one style, or "e" and its accent would be shaped apart.
  if (last?.source === source) runs[runs.length - 1] = { text: last.text + text, font: last.font, source };
  else runs.push({ text, font: fontOf(source), source });
}

function collect(item: Item, source: Responder, runs: Run[], contents: Contents): void {
  const { children, texts } = contents;
  if (typeof item === "string") {
    const text = item.replace(/\r\n?/g, "\n").replace(/\t/g, " ");
    texts.push((texts.pop() ?? "") + text);
    return addText(runs, text, source);
  }
  if (!(item instanceof Responder) || !isInText(item) || (item.props.hidden && item.holdsSpans)) return;
  const inner = isLink(item) ? { children: [], texts: [""] } : undefined;
  if (item.inline) {
    children.push([item, inner]);
    texts.push("");
  }
  if (!item.holdsSpans)
    return void runs.push({ text: INLINE_BOX, font: fontOf(source), source: item, box: UNMEASURED });
  const { dir } = item.props;
  if (dir) addText(runs, ISOLATES[dir], item);
  for (const each of item.items) collect(each, item, runs, inner ?? contents);
  if (dir) addText(runs, END_ISOLATE, item);
}

/** Makes the links and boxes of a text the children of the responder that it is in. */
function adopt(parent: Responder, { children }: Contents): void {
  let next = parent.firstChild;
  for (const [child, contents] of children) {
    if (child === next) next = child.next;
    else insertChild(parent, child, next);
    if (!contents) continue;
    const { texts } = contents;
    child.content = { text: texts.join(""), texts, widthWithin: noRoom, heightAt: noRoom };
    adopt(child, contents);
  }
  for (let stale; (stale = next);) {
    next = stale.next;
    if (isInLine(stale)) removeChild(stale);
  }
  invalidateContent(parent);
  invalidateSemantics(parent);
}

function show(
  target: Responder,
  stretch: Stretch,
  lines: number | undefined,
  create: () => TextBlock<Responder>,
): void {
  const block = target.content instanceof TextBlock ? target.content : (target.content = create());
  const change = block.set(stretch.runs, {
    lines,
    dir: dirOf(target),
    rightToLeft: target.props.rightToLeft,
  });
  const text = stretch.texts.join("");
  if (text !== block.text) invalidateSemantics(target);
  block.text = text;
  // Once it has had children it keeps `texts`, which tells the mirror to look for text among them.
  if (block.texts || stretch.children.length > 0) {
    block.texts = stretch.texts;
    adopt(target, stretch);
  }
  if (change) invalidatePaint(target);
  if (change !== "layout") return;
  invalidateContent(target);
  target.tree.note(target, Change.text);
}

const newStretch = (): Stretch => ({ runs: [], children: [], texts: [""] });

/**
 * Brings a responder's text in line with its items. A Label, or a responder with `spans` or `lines`, shows the text itself. Text that stands in a
 * container, or beside boxes, gets a paragraph for each stretch.
 */
export function syncText(responder: Responder, createBlock: () => TextBlock<Responder>): void {
  if (isSpan(responder)) return;
  const { props, holdsSpans } = responder;
  let last = newStretch();
  const stretches = [last];
  for (const item of responder.items) {
    if (item instanceof Responder && !item.layer && !isInText(item)) {
      last.before = item;
      stretches.push((last = newStretch()));
    } else collect(item, responder, last.runs, last);
  }

  const lines = props.marquee ? 1 : props.lines;
  const showsItself = stretches.length === 1 && (holdsSpans || lines !== undefined) && !props.scroll;
  if (showsItself || responder.content instanceof TextBlock)
    show(responder, showsItself ? last : newStretch(), lines, createBlock);
  const spare = childrenOf(responder).filter((child) => child.kind === "paragraph");
  for (const stretch of showsItself ? [] : stretches) {
    if (!stretch.runs.some((run) => run.text.trim())) continue;
    const paragraph = spare.shift() ?? new Responder(responder.tree, "Label");
    paragraph.kind = "paragraph";
    paragraph.outer = responder;
    setProp(paragraph, "rightToLeft", props.rightToLeft);
    insertChild(responder, paragraph, stretch.before);
    show(paragraph, stretch, holdsSpans || stretches.length === 1 ? lines : undefined, createBlock);
  }
  spare.forEach(removeChild);
}
