import { createSignal, Show } from "solid-js";
import { ListBox, MenuItem, Softkey, TitleWindow, useDialogs, useNavigator } from "solid-responder";
import { createOnline } from "solid-responder/device";
import { usePodcasts } from "../context.js";
import type { Routes } from "../podcasts.js";
import { Options } from "./options.js";
import { CoverRow } from "./row.js";

export function Shows(props: { sample?: string }) {
  const { library, player, showToast } = usePodcasts();
  const navigator = useNavigator<Routes>();
  const dialogs = useDialogs();
  const isOnline = createOnline();
  const [chosen, setChosen] = createSignal<string>();
  const isEmpty = () => library.shows().length === 0;
  const subscribe = () => navigator.push("subscribe", { address: (isEmpty() && props.sample) || "" });

  async function unsubscribe(): Promise<void> {
    const show = library.shows().find(({ url }) => url === chosen()) ?? library.shows()[0];
    if (!show || !(await dialogs.confirm(`Remove ${show.title}?`, { icon: "warning", ok: "Remove" }))) return;
    player.forget(show.url);
    await library.unsubscribe(show.url).catch((error: unknown) => showToast((error as Error).message));
  }

  return (
    <TitleWindow title={isOnline() ? "Podcasts" : "Podcasts (offline)"}>
      <ListBox
        label="Podcasts"
        items={library.shows()}
        getKey={(show) => show.url}
        empty="No podcasts yet"
        onChange={setChosen}
        onSelect={({ url }) => navigator.push("episodes", { url })}
      >
        {(show) => <CoverRow image={show.image} title={show.title} detail={new URL(show.url).host} />}
      </ListBox>
      <Softkey slot="center" onPress={isEmpty() ? subscribe : undefined}>
        {isEmpty() ? "Add" : "Open"}
      </Softkey>
      <Show when={!isEmpty()}>
        <Options>
          <MenuItem onSelect={subscribe}>Add a podcast</MenuItem>
          <MenuItem onSelect={unsubscribe}>Remove</MenuItem>
        </Options>
      </Show>
    </TitleWindow>
  );
}
