import type { Measurer } from "../text/measurer.js";
import { TextBlock, type TextRun } from "../text/text-block.js";
import { invalidateContent, invalidatePaint, invalidateSemantics } from "../tree/invalidation.js";
import { Responder } from "../tree/responder.js";
import { setProp } from "../tree/set-prop.js";
import { insertChild, removeChild } from "../tree/structure.js";
import { Change } from "../tree/tree.js";
import type { JsxNode } from "./jsx-node.js";
import type { ResolvedTextStyle } from "./text-style.js";

/** Text that stands between two child responders. */
interface Paragraph {
  readonly runs: TextRun[];
  before?: Responder;
}

function collectRuns(node: JsxNode, style: ResolvedTextStyle, runs: TextRun[]): void {
  if (node.text) {
    const text = node.text.replace(/\r\n?/g, "\n").replace(/\t/g, " ");
    const last = runs[runs.length - 1];
    // One run for one style, or "e" and its accent, or two letters of Arabic, would be shaped apart.
    if (last?.font === style.font) runs[runs.length - 1] = { ...last, text: last.text + text };
    else runs.push({ text, font: style.font, color: style.color, underline: style.underline });
  } else if (node.kind === "span" && node.style) {
    for (let child = node.firstChild; child; child = child.next) collectRuns(child, node.style, runs);
  }
}

/**
 * Brings the responder tree in line with the text in a node. A Label shows its text itself. Text that stands
 * in a container, or beside other children, gets a responder for each stretch.
 */
export function syncText(node: JsxNode, measurer: Measurer): void {
  const { responder, style } = node;
  if (!responder || !style || responder.disposed) return;
  let current: Paragraph = { runs: [] };
  const found = [current];
  for (let child = node.firstChild; child; child = child.next) {
    current.before = child.childResponder;
    if (current.before) found.push((current = { runs: [] }));
    else collectRuns(child, style, current.runs);
  }

  const show = (target: Responder, runs: TextRun[]) => {
    const block =
      target.content instanceof TextBlock ? target.content : (target.content = new TextBlock(measurer));
    const change = block.set(runs, node.lines);
    setProp(target, "textAlign", style.textAlign);
    if (change) invalidatePaint(target);
    if (change !== "layout") return;
    invalidateContent(target);
    invalidateSemantics(target);
    target.tree.note(target, Change.text);
  };

  const showsItself = node.kind === "label" && found.length === 1;
  if (node.kind === "label") show(responder, showsItself ? current.runs : []);
  const wanted = showsItself ? [] : found.filter(({ runs }) => runs.some((run) => run.text.trim()));
  const spare = node.paragraphs ?? [];
  node.paragraphs = wanted.map(({ runs, before }) => {
    const paragraph = spare.shift() ?? new Responder(responder.tree, "Label");
    setProp(paragraph, "rightToLeft", responder.props.rightToLeft);
    show(paragraph, runs);
    insertChild(responder, paragraph, before);
    return paragraph;
  });
  spare.forEach(removeChild);
}
