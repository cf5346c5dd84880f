import { Index, type JSX } from "solid-js";
import { Label, Responder, useTheme } from "../../src/index.js";
import { penFor } from "./pen.js";
import type { Series } from "./series.js";

interface LegendProps {
  title: string | undefined;
  type: "line" | "bar";
  series: readonly Series[];
  lineWidth: number;
  onHeight: (height: number) => unknown;
}

/** A chart's title, and a sample of each series beside its name. Screen readers get them from the chart itself. */
export function Legend(props: LegendProps): JSX.Element {
  const theme = useTheme();
  const font = () => theme().sizes.smallFont;
  return (
    <Responder
      part
      aria={{ hidden: true }}
      hidden={!props.title && props.series.length === 0}
      direction="row"
      wrap
      shrink={0}
      fontSize={font()}
      color="mutedText"
      onBounds={({ bounds }) => void props.onHeight(bounds.height)}
    >
      <Label part grow lines={1} hidden={!props.title}>
        {props.title}
      </Label>
      <Index each={props.series}>
        {(series, index) => (
          <Responder
            part
            direction="row"
            align="center"
            gap={theme().sizes.space / 2}
            margin={{ start: theme().sizes.space }}
          >
            <Responder
              part
              width={props.type === "bar" ? font() : Math.max(11, font())}
              height={font()}
              onRender={({ graphics, width, height }) => {
                const pen = penFor(graphics, theme());
                const ink = { color: series().color, index };
                const y = Math.floor(height / 2);
                if (props.type === "bar") pen.bar({ x: 0, y: 0, width, height }, ink);
                else
                  pen.line(
                    [
                      [0, y],
                      [width - 1, y],
                    ],
                    ink,
                    props.lineWidth,
                  );
              }}
            />
            <Label part lines={1}>
              {series().label}
            </Label>
          </Responder>
        )}
      </Index>
    </Responder>
  );
}
