import { createMemo, Show, type JSX } from "solid-js";
import { Label, Paragraph, Responder, useTextMeasure, useTheme, type Size } from "../../../src/index.js";

const CROSSED_OUT = "M3 3h7v7H3zM14 3h7v7h-7zM3 14h7v7H3zM14 14l7 7M21 14l-7 7";

/** Shows why there is no code: as a message if all of that fits, and otherwise as an icon. */
export function StandIn(props: { message: string; room: Size }): JSX.Element {
  const theme = useTheme();
  const text = useTextMeasure();
  const inset = () => theme().sizes.space / 2 + (theme().monochrome ? 1 : 0);

  const messageFits = createMemo(() => {
    const font = { ...text().font, size: theme().sizes.smallFont };
    const width = props.room.width - 2 * inset();
    const runs = [{ text: props.message, font, source: undefined }];
    const { lines, height } = new Paragraph(runs, text().width, { width });
    // Japanese has no spaces, and may break anywhere.
    const cutsWord = props.message.includes(" ") && lines.slice(0, -1).some(({ end, next }) => end === next);
    return !cutsWord && height <= props.room.height - 2 * inset();
  });
  const iconSize = () => Math.min(props.room.width, props.room.height, theme().sizes.icon * 2) - 2 * inset();

  return (
    <Responder
      part
      aria={{ hidden: true }}
      x={0}
      y={0}
      width={props.room.width}
      height={props.room.height}
      padding={inset()}
      justify="center"
      color="mutedText"
      radius={Math.min(theme().sizes.radius, props.room.width / 6)}
      borderColor="divider"
      borderWidth={1}
    >
      <Show
        when={messageFits()}
        fallback={
          <Responder
            part
            width={Math.max(0, iconSize())}
            height={Math.max(0, iconSize())}
            hidden={iconSize() < 12}
            alignSelf="center"
            onRender={({ graphics, width }) =>
              graphics.path(CROSSED_OUT, 0, 0, width, {
                stroke: graphics.color,
                lineWidth: Math.max(1.5, width * 0.075),
              })
            }
          />
        }
      >
        <Label part textAlign="center" fontSize={theme().sizes.smallFont}>
          {props.message}
        </Label>
      </Show>
    </Responder>
  );
}
