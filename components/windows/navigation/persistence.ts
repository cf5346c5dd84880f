import { batch, createEffect, on, untrack } from "solid-js";
import {
  createTimer,
  onDispose,
  useApplication,
  useStorage,
  type JsonValue,
  type Stack,
} from "../../../src/index.js";
import { hasRoute, routeEntry, type Entry, type Route } from "./entry.js";
import type { Routes } from "./navigator-ref.js";

const VERSION = 1;
/** After a key, focus and scroll are saved once the keys have rested for this many milliseconds. */
const PAUSE = 400;

/** The first page has no route, unless it has been replaced. */
interface SavedPage {
  readonly route?: Route;
  readonly place?: unknown;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The pages of a record, up to the first that is damaged or has a route that is no longer known. */
function readPages(record: unknown, routes: Routes | undefined): SavedPage[] {
  const pages = isObject(record) && record["version"] === VERSION && record["pages"];
  if (!Array.isArray(pages)) return [];
  const isKnown = (route: unknown) =>
    isObject(route) &&
    typeof route["name"] === "string" &&
    hasRoute(routes, route["name"]) &&
    isObject(route["params"]);
  const end = pages.findIndex(
    (page: unknown, index) => !isObject(page) || !(isKnown(page["route"]) || (index === 0 && !page["route"])),
  );
  return pages.slice(0, end < 0 ? undefined : end) as SavedPage[];
}

interface PersistenceOptions {
  readonly name: string;
  readonly routes: () => Routes | undefined;
  readonly pages: Stack<Entry>;
  /** The Navigator's children, which are the one page that can come back without a route. */
  readonly first: Entry;
  readonly onError: (error: Error) => void;
}

/** Keeps a Navigator's stack in storage, and brings it back at the start. Returns a function that deletes it. */
export function persistPages({ name, routes, pages, first, onError }: PersistenceOptions): () => void {
  const application = useApplication();
  const storage = useStorage();
  const key = `navigator/${name}`;
  const atLaunch = untrack(() => [...pages]);
  /** What storage holds. Until that is known, nothing is written. */
  let stored: string | undefined;
  let hasEnded = false;
  let hadKey = false;

  function save(): void {
    timer.cancel();
    if (stored === undefined) return;
    const all = untrack(() => [...pages]);
    const top = all[all.length - 1];
    if (top?.isRestored && top.memory) {
      top.isRestored = false;
      top.memory.restore(top.place);
    }
    if (top) top.place = untrack(() => top.memory?.save()) ?? top.place;
    const end = all.findIndex((entry) => entry !== first && !entry.route);
    const saved = all.slice(0, end < 0 ? undefined : end).map(({ route, place }) => ({ route, place }));
    const text = JSON.stringify({ version: VERSION, pages: saved });
    if (text === stored) return;
    stored = text;
    storage.write({ set: { [key]: JSON.parse(text) as JsonValue } }).catch((error: unknown) => {
      stored = "";
      onError(error as Error);
    });
  }

  function restore(saved: SavedPage[]): void {
    const isSame = (entry: Entry, index: number) =>
      JSON.stringify(entry.route) === JSON.stringify(saved[index]?.route);
    // Nothing is restored if the user has already pressed a key, or if `onLaunch` opened other pages.
    const wasLaunched = atLaunch.length > 1 || atLaunch[0]?.route !== undefined;
    if (hadKey || !pages.equals(atLaunch) || (wasLaunched && !atLaunch.every(isSame))) return;
    const entries = saved.map(({ route, place }, index) => {
      const known = atLaunch[index];
      const entry = known && isSame(known, index) ? known : routeEntry(routes() ?? {}, route as Route);
      return Object.assign(entry, { place, isRestored: true });
    });
    if (entries.length === 0) return;
    batch(() => {
      pages.clear();
      pages.push(...entries);
    });
  }

  const timer = createTimer(save, PAUSE);
  void storage
    .get(key)
    .then((record) => hasEnded || restore(readPages(record, routes())))
    .catch(onError)
    .then(() => {
      stored = hasEnded ? undefined : "";
      save();
    });

  createEffect(on([() => pages.peek(), () => application.suspended || application.stopped], save));
  const unregister = application.root.registerHandler(
    { events: ["key", "pointer-down", "wheel"], before: true, builtIn: true },
    () => {
      hadKey = true;
      timer.restart();
    },
  );
  onDispose(() => {
    hasEnded = true;
    unregister();
  });

  return () => {
    hasEnded = true;
    stored = undefined;
    storage.write({ delete: [key] }).catch(onError);
  };
}
