import { Show, type JSX } from "solid-js";
import { Label, Responder, useTheme, type ContentSize } from "../../../src/index.js";
import { stroked } from "../icons/glyphs.js";
import { Icon } from "../icons/icon.js";

const PICTURE = /* @__PURE__ */ stroked(
  "M3.5 4.5h17v15h-17zM3.5 16.5l5-5.5 4.5 5 3-3 4.5 4.5M15.5 8.7v.1",
  1.8,
);
const BROKEN = /* @__PURE__ */ stroked("M9 4.5h11.5V16M19 19.5H3.5v-15H4M3.5 16.5l5-5.5M2.5 3l19 19", 1.8);

function square(side: number): ContentSize {
  const within = (room: number) => Math.min(room, side);
  return { widthWithin: within, heightAt: within };
}

interface PlaceholderProps {
  failed: boolean;
  alt: string | undefined;
  /** The height of the Image, if its author limited it. */
  room: number | undefined;
}

/** What an Image shows while it loads, and once it has failed. */
export function Placeholder(props: PlaceholderProps): JSX.Element {
  const theme = useTheme();
  const inset = () => theme().sizes.space / 2;
  const linesBesides = (taken: number) =>
    Math.floor(((props.room ?? Infinity) - taken) / (theme().sizes.smallFont * 1.6));
  const linesUnderIcon = () => linesBesides(theme().sizes.icon + 2 * inset());
  const showsAlt = () => props.failed && Boolean(props.alt) && linesBesides(0) >= 1;
  return (
    <Responder
      part
      grow
      align="center"
      justify="center"
      padding={inset()}
      contentSize={square(Math.min(props.room ?? Infinity, theme().sizes.row * 2))}
      radius={theme().sizes.radius}
      bevel="sunken"
      background={theme().colors.control}
      color={theme().colors.mutedText}
    >
      <Show when={!showsAlt() || linesUnderIcon() >= 1}>
        <Icon icon={props.failed ? BROKEN : PICTURE} />
      </Show>
      <Show when={showsAlt()}>
        <Label
          part
          fontSize={theme().sizes.smallFont}
          textAlign="center"
          lines={Math.max(1, linesUnderIcon())}
        >
          {props.alt}
        </Label>
      </Show>
    </Responder>
  );
}
