import { mdiPodcast } from "@mdi/js";
import { createSignal, Show } from "solid-js";
import { Column, Icon, Image, Label, Row, useTheme } from "solid-responder";

/** Shows the picture of a show or an episode, or an icon if it has none or it fails to load. */
export function Cover(props: { src: string; size: number }) {
  const [failed, setFailed] = createSignal<string>();
  const box = () => ({ width: props.size, height: props.size, radius: props.size / 8, shrink: false });
  return (
    <Show
      when={props.src && props.src !== failed()}
      fallback={
        <Column {...box()} align="center" justify="center" background="divider" color="text">
          <Icon icon={mdiPodcast} size={props.size * 0.6} />
        </Column>
      }
    >
      <Image {...box()} src={props.src} alt="" fit="cover" onError={() => setFailed(props.src)} />
    </Show>
  );
}

export function CoverRow(props: { image: string; title: string; detail: string }) {
  const theme = useTheme();
  return (
    <Row grow gap={theme().sizes.space} align="center">
      <Cover src={props.image} size={theme().compact ? 24 : 38} />
      <Column grow width={0}>
        <Label lines={1} marquee="focused">
          {props.title}
        </Label>
        <Label lines={1} fontSize={theme().sizes.smallFont} color="mutedText">
          {props.detail}
        </Label>
      </Column>
    </Row>
  );
}
