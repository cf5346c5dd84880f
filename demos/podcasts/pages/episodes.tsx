import { createMemo, createResource, createSignal, Suspense } from "solid-js";
import { ListBox, MenuItem, Softkey, Spinner, TitleWindow, useDialogs, useNavigator } from "solid-responder";
import { usePodcasts } from "../context.js";
import { plainText, type Episode } from "../feed.js";
import type { Routes } from "../podcasts.js";
import { dayOf, lengthOf, sectionOf } from "../wording.js";
import { Options } from "./options.js";
import { CoverRow } from "./row.js";

/** Removes accents and case, so that a search for "cafe" finds "café". */
const searchable = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

export function Episodes(props: { url: string }) {
  const { library, player, showToast } = usePodcasts();
  const navigator = useNavigator<Routes>();
  const dialogs = useDialogs();
  const [feed, { mutate }] = createResource(() => props.url, library.read);
  const [query, setQuery] = createSignal("");

  const found = createMemo(() => {
    const words = searchable(query()).split(/\s+/).filter(Boolean);
    const textOf = ({ title, notes }: Episode) => searchable(`${title} ${plainText(notes)}`);
    const hasWords = (text: string) => words.every((word) => text.includes(word));
    return feed()?.episodes.filter((episode) => words.length === 0 || hasWords(textOf(episode)));
  });

  function detailOf({ id, date, duration }: Episode): string {
    const heard = player.positionOf(props.url, id);
    const length = duration > heard && `${lengthOf(duration - heard)}${heard > 0 ? " left" : ""}`;
    return [dayOf(date), length].filter(Boolean).join(" · ");
  }

  async function search(): Promise<void> {
    setQuery((await dialogs.prompt("Words to find", { title: "Search", ok: "Find" }))?.trim() ?? query());
  }

  async function refresh(): Promise<void> {
    showToast("Refreshing…");
    try {
      mutate(await library.refresh(props.url));
      showToast("Up to date");
    } catch (error) {
      showToast();
      await dialogs.alert((error as Error).message, { title: "Not refreshed", icon: "error" });
    }
  }

  return (
    <TitleWindow
      title={query() ? `Search: ${query()}` : (feed.latest?.title ?? "Episodes")}
      onClose={query() ? () => setQuery("") : undefined}
    >
      <Suspense fallback={<Spinner label="Loading" />}>
        <ListBox
          label="Episodes"
          items={found()}
          getKey={(episode) => episode.id}
          groupBy={(episode) => sectionOf(episode.date)}
          empty="No episode has those words"
          onSelect={({ id }) => navigator.push("notes", { url: props.url, id })}
        >
          {(episode) => <CoverRow image={episode.image} title={episode.title} detail={detailOf(episode)} />}
        </ListBox>
      </Suspense>
      <Softkey slot="center">{found()?.length ? "Open" : ""}</Softkey>
      <Options>
        <MenuItem onSelect={search}>Search</MenuItem>
        <MenuItem onSelect={refresh}>Refresh</MenuItem>
      </Options>
    </TitleWindow>
  );
}
