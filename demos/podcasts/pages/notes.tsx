import { createResource, Show } from "solid-js";
import { Browser, Label, Softkey, TitleWindow, useDialogs, useNavigator } from "solid-responder";
import { useLinks } from "solid-responder/device";
import { usePodcasts } from "../context.js";
import type { Episode } from "../feed.js";
import type { Routes } from "../podcasts.js";

export function Notes(props: { url: string; id: string }) {
  const { library, player, showToast } = usePodcasts();
  const navigator = useNavigator<Routes>();
  const dialogs = useDialogs();
  const links = useLinks();
  const [found] = createResource(
    () => ({ ...props }),
    async ({ url, id }) => {
      const feed = await library.read(url);
      const episode = feed.episodes.find((each) => each.id === id);
      if (!episode) throw new Error("The feed no longer has this episode.");
      return { show: feed.title, episode };
    },
  );

  function play(episode: Episode): void {
    player.play(props.url, episode);
    navigator.push("player");
  }

  /** A link's text can be misleading, so the user confirms its address first. */
  async function follow(href: string): Promise<void> {
    if (await dialogs.confirm(href.slice(0, 300), { title: "Open the link?", ok: "Open" }))
      await links.open(href).catch((error: unknown) => showToast((error as Error).message));
  }

  return (
    <Show when={found()} keyed>
      {({ show, episode }) => (
        <TitleWindow title={show}>
          <Label bold lines={2}>
            {episode.title}
          </Label>
          <Browser label="Notes" padding={0} html={episode.notes} baseUrl={props.url} onNavigate={follow} />
          <Softkey slot="options" onPress={() => play(episode)}>
            {player.positionOf(props.url, episode.id) > 0 ? "Resume" : "Play"}
          </Softkey>
        </TitleWindow>
      )}
    </Show>
  );
}
