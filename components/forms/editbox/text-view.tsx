import { Show, type JSX } from "solid-js";
import {
  clamp,
  Label,
  lineMetrics,
  Responder,
  thumbSpan,
  useLocale,
  useResponder,
  useTheme,
  type Graphics,
  type ResponderEvent,
} from "../../../src/index.js";
import { boundaryBefore, boundaryFrom, selectedSpan } from "./edits.js";
import { CARET_WIDTH } from "./text-layout.js";
import type { Viewport } from "./viewport.js";

interface TextViewProps {
  viewport: Viewport;
  multiline: boolean;
  rightToLeft: boolean;
  placeholder?: string;
}

/** Keeps the canvas from ordering a run's spaces, signs and groups of Arabic digits in any other way. */
const directed = (run: string, rightToLeft: boolean) =>
  rightToLeft ? `\u200f${run}\u200f` : /[\u0660-\u06f9]/.test(run) ? `\u202d${run}\u202c` : run;

/** Draws a field's text, selection and caret. The caret is steady, so a field at rest costs no frames. */
export function TextView(props: TextViewProps): JSX.Element {
  const theme = useTheme();
  const locale = useLocale();
  const field = useResponder();
  const isEmpty = () => props.viewport.edit().text === "";
  const lineHeight = () => props.viewport.metrics().height;
  const margin = () => Math.max(0, Math.floor((theme().sizes.row - theme().sizes.space - lineHeight()) / 2));

  function drawLine(graphics: Graphics, line: number, dx: number, top: number): void {
    const { colors, sizes } = theme();
    const edit = props.viewport.edit();
    const { text, piecesOf, rangesOf } = props.viewport.layout();
    const { height, baseline } = props.viewport.metrics();
    const drawText = (color?: string) => {
      for (const { start, end, left, rightToLeft } of piecesOf(line)) {
        const run = text.slice(start, end);
        const y = top + baseline - lineMetrics(sizes.font, run).baseline;
        graphics.text(directed(run, rightToLeft), left + dx, y, { color });
      }
    };
    drawText();
    if (!field.focused) return;
    for (const [left, right] of rangesOf(line, selectedSpan(edit))) {
      graphics.rect(left + dx, top, right - left, height, { fill: colors.accent });
      graphics.clip(left + dx, top, right - left, height, () => drawText(colors.onAccent));
    }
    const [start, end] = edit.unsettled ?? [0, 0];
    if (start >= end) return;
    for (const [left, right] of rangesOf(line, [boundaryBefore(text, start + 1), boundaryFrom(text, end)]))
      graphics.rect(left + dx, top + height - 2, right - left, 2, { fill: colors.accent });
  }

  function draw({ graphics, width, height }: ResponderEvent<"render">): void {
    const { colors } = theme();
    const { lineCount, lineOf, xOf } = props.viewport.layout();
    const { anchor, caret } = props.viewport.edit();
    const inView = props.viewport.linesInView();
    // Without focus, a field shows how its text begins.
    const { x, line: first } = field.focused ? props.viewport.scroll() : { x: 0, line: 0 };
    const top = props.multiline ? 0 : Math.floor((height - lineHeight()) / 2);
    const topOf = (line: number) => top + (line - first) * lineHeight();
    for (let line = first; line < Math.min(lineCount, first + inView); line++)
      drawLine(graphics, line, -x, topOf(line));
    if (!field.focused || anchor !== caret) return;
    const left = clamp(xOf(caret) - x - (props.rightToLeft ? CARET_WIDTH : 0), 0, width - CARET_WIDTH);
    graphics.rect(left, topOf(lineOf(caret)) + 2, CARET_WIDTH, lineHeight() - 4, { fill: colors.accent });
  }

  function drawScrollBar({ graphics, width, height }: ResponderEvent<"render">): void {
    const { lineCount } = props.viewport.layout();
    const inView = props.viewport.linesInView();
    if (lineCount <= inView) return;
    const [top, length] = thumbSpan(
      height,
      inView,
      lineCount,
      field.focused ? props.viewport.scroll().line : 0,
    );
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
        onRender={draw}
      >
        <Show when={isEmpty() && props.placeholder}>
          <Label
            part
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
