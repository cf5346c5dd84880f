import { createConfig, useStorage } from "solid-responder";
import { useFetch } from "solid-responder/device";
import { decodeFeed, parseFeed, type Feed } from "./feed.js";

export type Show = { url: string; title: string; image: string };

/** A handset has 256 MB in all, and the tree of a feed takes many times the feed's size. */
const LIMITS = { timeout: 30_000, maxBytes: 8_000_000 };

/** The subscriptions, and a stored copy of each feed for reading offline. */
export function createLibrary(onError: (error: Error) => void) {
  const fetch = useFetch();
  const storage = useStorage();
  const [stored, config] = createConfig({ name: "library", defaults: { shows: [] as Show[] }, onError });
  const keyOf = (url: string) => `feed/${url}`;

  async function download(url: string, signal?: AbortSignal): Promise<Feed> {
    const response = await fetch(url, { ...LIMITS, signal, cache: "no-cache" });
    if (!response.ok) throw new Error(`The server has no feed to give: it answered ${response.status}.`);
    return parseFeed(await decodeFeed(response), response.url || url);
  }

  const keep = (url: string, feed: Feed) => storage.write({ set: { [keyOf(url)]: { version: 1, ...feed } } });

  async function refresh(url: string): Promise<Feed> {
    const feed = await download(url);
    // The user may have removed the podcast meanwhile.
    if (stored.shows.some((show) => show.url === url)) await keep(url, feed);
    return feed;
  }

  return {
    shows: () => stored.shows,
    refresh,

    /** Reads the stored copy of a feed, or downloads it if there is none that this version can read. */
    read: async (url: string): Promise<Feed> => {
      const copy = (await storage.get(keyOf(url))) as (Feed & { version: number }) | undefined;
      return copy?.version === 1 ? copy : refresh(url);
    },

    async subscribe(url: string, signal: AbortSignal): Promise<void> {
      const feed = await download(url, signal);
      const { title, image } = feed;
      await keep(url, feed);
      config.set("shows", (shows) => [...shows.filter((show) => show.url !== url), { url, title, image }]);
    },

    async unsubscribe(url: string): Promise<void> {
      config.set("shows", (shows) => shows.filter((show) => show.url !== url));
      await storage.write({ delete: [keyOf(url)] });
    },
  };
}
