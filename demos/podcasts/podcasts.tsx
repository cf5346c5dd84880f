import { createSignal, Show } from "solid-js";
import { Navigator, StorageProvider, Toast } from "solid-responder";
import { PodcastsContext } from "./context.js";
import { createLibrary } from "./library.js";
import { Episodes } from "./pages/episodes.js";
import { Notes } from "./pages/notes.js";
import { NowPlaying } from "./pages/now-playing.js";
import { Shows } from "./pages/shows.js";
import { Subscribe } from "./pages/subscribe.js";
import { createPlayer } from "./player.js";

const routes = { subscribe: Subscribe, episodes: Episodes, notes: Notes, player: NowPlaying };

export type Routes = typeof routes;

function App(props: { sample?: string }) {
  const [notice, showToast] = createSignal<string>();
  const onError = (error: Error) => showToast(error.message);
  // These outlive every page, so the audio plays on while the user browses.
  const shared = { library: createLibrary(onError), player: createPlayer(onError), showToast };
  return (
    <PodcastsContext.Provider value={shared}>
      <Navigator routes={routes} persist="main">
        <Shows sample={props.sample} />
      </Navigator>
      <Show when={notice()} keyed>
        {(text) => <Toast onClose={() => showToast()}>{text}</Toast>}
      </Show>
    </PodcastsContext.Provider>
  );
}

/** `sample` is the address that a first subscription starts with. */
export function Podcasts(props: { sample?: string }) {
  return (
    <StorageProvider name="podcasts">
      <App sample={props.sample} />
    </StorageProvider>
  );
}
