import type { JSX } from "solid-js";
import { Responder, thumbSpan, useLocale, type DisplayProps, type EventHandler } from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { readChoice, readFinite } from "../../behaviours/check-props.js";
import { drawFaintTrack } from "./tracks.js";

export interface ScrollBarProps extends DisplayProps {
  /** The bar's direction. A vertical bar stretches to the height of a Row, and a horizontal one to the width of a Column. Default: "vertical". */
  orientation?: "vertical" | "horizontal";
  /** How far the content has scrolled from its beginning. Default: 0. */
  offset?: number;
  /** The length of the visible part of the content, in any unit. */
  viewport: number;
  /** The length of the whole content, in the same unit. */
  extent: number;
}

/** A scroll bar for content that you scroll yourself. It takes no focus, and is blank if everything fits. */
export function ScrollBar(props: ScrollBarProps): JSX.Element {
  const { theme } = useComponent("ScrollBar");
  const locale = useLocale(props);

  const read = (prop: string, value: number) => Math.max(0, readFinite("ScrollBar", prop, value));
  const orientation = () =>
    readChoice("ScrollBar", "orientation", props.orientation ?? "vertical", ["vertical", "horizontal"]);
  const isVertical = () => orientation() === "vertical";
  const thickness = () => (theme().compact ? 4 : 6);
  const travel = () => Math.max(0, read("extent", props.extent) - read("viewport", props.viewport));
  const offset = () => Math.min(read("offset", props.offset ?? 0), travel());

  const draw: EventHandler<"render"> = ({ graphics, width, height }) => {
    if (travel() === 0) return;
    const { colors, sizes, monochrome } = theme();
    const track = isVertical() ? height : width;
    const [start, thumb] = thumbSpan(track, props.viewport, props.extent, offset());
    const style = { fill: graphics.readable(colors.outline), radius: sizes.radius };
    const isInRow = style.fill !== colors.outline;
    if (monochrome) graphics.rect(0, 0, width, height, { stroke: style.fill });
    else if (isInRow) drawFaintTrack(graphics, width, height, style);
    else graphics.rect(0, 0, width, height, { ...style, fill: colors.control });
    if (isVertical()) graphics.rect(0, start, width, thumb, style);
    else graphics.rect(locale().direction === "rtl" ? track - thumb - start : start, 0, thumb, height, style);
  };

  return (
    <Responder
      component="ScrollBar"
      role="scrollbar"
      aria={{ orientation: orientation(), valuemin: 0, valuemax: travel(), valuenow: offset() }}
      width={isVertical() ? thickness() : undefined}
      height={isVertical() ? undefined : thickness()}
      rest={props}
    >
      <Responder part grow onRender={draw} />
    </Responder>
  );
}
