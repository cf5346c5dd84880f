import type { Measurer } from "../text/measurer.js";
import { TextBlock, type TextRun } from "../text/text-block.js";
import { invalidateContent, invalidatePaint, invalidateSemantics } from "./invalidation.js";
import { isSpanIn } from "./items.js";
import { childrenOf, Responder, type Item } from "./responder.js";
import { setProp } from "./set-prop.js";
import { insertChild, removeChild } from "./structure.js";
import { fontOf } from "./style.js";
import { Change } from "./tree.js";

/** A run's source is the span or the box that it stands in, whose states decide its colour. */
type Run = TextRun<Responder>;

function collect(item: Item, source: Responder, runs: Run[]): void {
  if (typeof item === "string") {
    const text = item.replace(/\r\n?/g, "\n").replace(/\t/g, " ");
    const last = runs[runs.length - 1];
    // One run for one style, or "e" and its accent, or two letters of Arabic, would be shaped apart.
    if (last?.source === source) runs[runs.length - 1] = { text: last.text + text, font: last.font, source };
    else runs.push({ text, font: fontOf(source), source });
  } else if (item instanceof Responder && !item.layer && !item.props.hidden) {
    for (const inner of item.items) collect(inner, item, runs);
  }
}

function show(target: Responder, runs: Run[], lines: number | undefined, measurer: Measurer): void {
  const block =
    target.content instanceof TextBlock ? target.content : (target.content = new TextBlock(measurer));
  const change = block.set(runs, lines);
  if (change) invalidatePaint(target);
  if (change !== "layout") return;
  invalidateContent(target);
  invalidateSemantics(target);
  target.tree.note(target, Change.text);
}

/**
 * Brings a responder's text in line with its items. One that is for text shows it itself. Text that stands in a
 * container, or beside boxes, gets a paragraph for each stretch.
 */
export function syncText(responder: Responder, measurer: Measurer): void {
  const { props, holdsSpans } = responder;
  let last: { runs: Run[]; before?: Responder } = { runs: [] };
  const stretches = [last];
  for (const item of responder.items) {
    if (item instanceof Responder && !item.layer && !isSpanIn(responder, item)) {
      last.before = item;
      stretches.push((last = { runs: [] }));
    } else collect(item, responder, last.runs);
  }

  const lines = props.marquee ? 1 : props.lines;
  const showsItself = stretches.length === 1 && (holdsSpans || lines !== undefined) && !props.scroll;
  if (showsItself || responder.content instanceof TextBlock)
    show(responder, showsItself ? last.runs : [], lines, measurer);
  const spare = childrenOf(responder).filter((child) => child.kind === "paragraph");
  for (const { runs, before } of showsItself ? [] : stretches) {
    if (!runs.some((run) => run.text.trim())) continue;
    const paragraph = spare.shift() ?? new Responder(responder.tree, "Label");
    paragraph.kind = "paragraph";
    paragraph.outer = responder;
    setProp(paragraph, "rightToLeft", props.rightToLeft);
    show(paragraph, runs, holdsSpans || stretches.length === 1 ? lines : undefined, measurer);
    insertChild(responder, paragraph, before);
  }
  spare.forEach(removeChild);
}
