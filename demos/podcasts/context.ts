import { createContext, useContext } from "solid-js";
import type { createLibrary } from "./library.js";
import type { createPlayer } from "./player.js";

export const PodcastsContext = createContext<{
  library: ReturnType<typeof createLibrary>;
  player: ReturnType<typeof createPlayer>;
  /** Shows a toast, or with no text takes it away. */
  showToast: (notice?: string) => void;
}>();

export function usePodcasts() {
  const shared = useContext(PodcastsContext);
  if (!shared) throw new Error("This page belongs inside <Podcasts>.");
  return shared;
}
