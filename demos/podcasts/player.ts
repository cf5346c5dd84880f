import { createEffect, createMemo, on } from "solid-js";
import { createConfig, useApplication } from "solid-responder";
import { createAudio } from "solid-responder/device";
import type { Episode } from "./feed.js";

type Track = Pick<Episode, "id" | "title" | "audio" | "image" | "duration"> & { show: string };

/** An app may be killed at any moment, so the position is saved this often, in seconds. */
const SAVE_EVERY = 2;

const keyOf = (show: string, id: string) => `${show} ${id}`;

/** Plays one episode at a time, and saves the position in each. */
export function createPlayer(onError: (error: Error) => void) {
  const application = useApplication();
  const defaults: { track: Track | null; positions: Record<string, number> } = { track: null, positions: {} };
  const [stored, config] = createConfig({ name: "player", defaults, onError });
  const positionOf = (show: string, id: string) => stored.positions[keyOf(show, id)] ?? 0;
  const audio = createAudio({
    src: () => stored.track?.audio,
    startAt: () => (stored.track ? positionOf(stored.track.show, stored.track.id) : 0),
  });

  function savePosition(): void {
    if (!stored.track) return;
    const key = keyOf(stored.track.show, stored.track.id);
    const position = audio.state === "ended" ? 0 : audio.position;
    if (position !== (stored.positions[key] ?? 0))
      config.set("positions", (old) => ({ ...old, [key]: position }));
  }

  const step = createMemo(() => (audio.playing ? Math.floor(audio.position / SAVE_EVERY) : audio.position));
  createEffect(on([step, () => audio.state, () => application.suspended], savePosition, { defer: true }));

  return {
    audio,
    track: () => stored.track,
    isReady: () => config.ready,
    positionOf,

    play(show: string, { id, title, audio: src, image, duration }: Episode): void {
      savePosition();
      config.set("track", () => ({ show, id, title, audio: src, image, duration }));
      audio.play();
    },

    forget(show: string): void {
      if (stored.track?.show === show) config.set("track", () => null);
      const isOther = ([key]: [string, number]) => !key.startsWith(keyOf(show, ""));
      config.set("positions", (old) => Object.fromEntries(Object.entries(old).filter(isOther)));
    },
  };
}
