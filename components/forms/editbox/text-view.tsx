import { createEffect, createMemo, on, Show, type JSX } from "solid-js";
import {
  clamp,
  createResponderRef,
  Label,
  Responder,
  thumbSpan,
  useLocale,
  useResponder,
  useTheme,
  type Graphics,
  type ResponderEvent,
} from "../../../src/index.js";
import { boundaryBefore, boundaryFrom, selectedSpan, type Span } from "./edits.js";
import { CARET_WIDTH, type FieldLine } from "./field-lines.js";
import type { Viewport } from "./viewport.js";

interface TextViewProps {
  viewport: Viewport;
  multiline: boolean;
  rightToLeft: boolean;
  placeholder?: string;
  /** The pointer has asked for the caret at this place in the view. */
  onPoint: (x: number, y: number) => void;
}

/**
 * The scroll bar counts this many lines beyond the view and estimates the rest, so that a key need not wrap them
 * all.
 */
const LINES_AHEAD = 8;

/** Keeps the caret's line in sight as the text is edited, since a field of many lines may be higher than its window. */
function CaretLine(props: { viewport: Viewport }): JSX.Element {
  const field = useResponder();
  const [self, setSelf] = createResponderRef();
  const height = () => props.viewport.metrics().height;
  function row(): number {
    const { caret, scroll, linesInView } = props.viewport;
    return field.focused ? clamp(caret().line.index - scroll().line, 0, linesInView() - 1) : 0;
  }
  const place = createMemo(() => props.viewport.edit(), undefined, {
    equals: (a, b) => a.text === b.text && a.caret === b.caret,
  });
  createEffect(on(place, () => field.focused && self().scrollIntoView(), { defer: true }));
  return <Responder part ref={setSelf} x={0} y={row() * height()} width={1} height={height()} />;
}

/** Draws a field's text, selection and caret. The caret is steady, so a field at rest costs no frames. */
export function TextView(props: TextViewProps): JSX.Element {
  const theme = useTheme();
  const locale = useLocale();
  const field = useResponder();
  const isEmpty = () => props.viewport.edit().text === "";
  const lineHeight = () => props.viewport.metrics().height;
  const margin = () => Math.max(0, Math.floor((theme().sizes.row - theme().sizes.space - lineHeight()) / 2));

  const [view, setView] = createResponderRef();

  function onTap({ x, y }: ResponderEvent<"tap">): void {
    const corner = view().screenBounds;
    props.onPoint(x - corner.x, y - corner.y);
  }

  function drawLine(graphics: Graphics, line: FieldLine, dx: number, top: number): void {
    const { colors, monochrome } = theme();
    const edit = props.viewport.edit();
    const { height, baseline } = props.viewport.metrics();
    const drawText = (color?: string) =>
      line.fragments.forEach((fragment) =>
        graphics.fragment(fragment, line.left + dx, top + baseline, {
          color,
          strikethrough: monochrome && !field.enabled,
        }),
      );
    const rangesOf = ([start, end]: Span) =>
      props.viewport.lines().rangesOf(line, [start - props.viewport.origin(), end - props.viewport.origin()]);
    drawText();
    if (!field.focused) return;
    for (const [left, right] of rangesOf(selectedSpan(edit))) {
      graphics.rect(left + dx, top, right - left, height, { fill: colors.accent });
      graphics.clip(left + dx, top, right - left, height, () => drawText(colors.onAccent));
    }
    const [start, end] = edit.unsettled ?? [0, 0];
    if (start >= end) return;
    for (const [left, right] of rangesOf([
      boundaryBefore(edit.text, start + 1),
      boundaryFrom(edit.text, end),
    ]))
      graphics.rect(left + dx, top + height - (monochrome ? 1 : 2), right - left, 2, { fill: colors.accent });
  }

  function draw({ graphics, width, height }: ResponderEvent<"render">): void {
    const lines = props.viewport.lines();
    const { x, line: first } = props.viewport.scroll();
    const top = props.multiline ? 0 : Math.floor((height - lineHeight()) / 2);
    const topOf = ({ index }: FieldLine) => top + (index - first) * lineHeight();
    for (
      let count = 0, line;
      count < props.viewport.linesInView() && (line = lines.at(first + count));
      count++
    )
      drawLine(graphics, line, -x, topOf(line));
    const edit = props.viewport.edit();
    if (!field.focused || edit.anchor !== edit.caret) return;
    const caret = props.viewport.caret();
    if (caret.line.index < first || caret.line.index >= first + props.viewport.linesInView()) return;
    const left = clamp(
      lines.xOf(caret) - x - (caret.line.rightToLeft ? CARET_WIDTH : 0),
      0,
      width - CARET_WIDTH,
    );
    graphics.rect(left, topOf(caret.line) + 2, CARET_WIDTH, lineHeight() - 4, {
      fill: theme().colors.accent,
    });
  }

  function drawScrollBar({ graphics, width, height }: ResponderEvent<"render">): void {
    const { paragraph } = props.viewport.lines();
    const { line: first } = props.viewport.scroll();
    const inView = props.viewport.linesInView();
    const known = first + inView + LINES_AHEAD;
    const ahead = paragraph.lineAt(known);
    const count = ahead ? (known * paragraph.text.length) / ahead.start : paragraph.lines.length;
    if (count <= inView) return;
    const [top, length] = thumbSpan(height, inView, count, first);
    graphics.rect(0, top, width, length, { fill: theme().colors.outline });
  }

  return (
    <>
      <Responder
        part
        grow
        justify={props.multiline ? "start" : "center"}
        alignSelf={props.multiline ? "stretch" : "center"}
        margin={{ vertical: props.multiline ? margin() : 0 }}
        minHeight={lineHeight()}
        contentSize={isEmpty() && props.placeholder ? undefined : props.viewport.contentSize()}
        onBounds={({ bounds }) => void props.viewport.setSize(bounds)}
        ref={setView}
        onTap={onTap}
        onDrag={({ axis, deltaY }) => axis === "y" && props.viewport.panBy(-deltaY)}
        onWheel={({ deltaY }) => props.viewport.panBy(deltaY)}
        onRender={draw}
      >
        <Show when={props.multiline}>
          <CaretLine viewport={props.viewport} />
        </Show>
        <Show when={isEmpty() && props.placeholder}>
          <Label
            part
            themeName="Placeholder"
            aria={{ hidden: true }}
            lines={1}
            margin={{ horizontal: CARET_WIDTH + 1 }}
            textAlign={props.rightToLeft === (locale().direction === "rtl") ? "start" : "end"}
            color={field.enabled ? theme().colors.mutedText : undefined}
          >
            {props.placeholder}
          </Label>
        </Show>
      </Responder>
      <Show when={props.multiline}>
        <Responder
          part
          width={2}
          alignSelf="stretch"
          margin={{ vertical: margin() }}
          onRender={drawScrollBar}
        />
      </Show>
    </>
  );
}
