import type { Cancel, Clock } from "../../engine/runtime/host.js";
import type { DeviceError } from "../device/device-error.js";
import type { AudioService, AudioTrack, TrackStatus } from "./service.js";

const TICK = 250;

export interface FakeTrack {
  readonly src: string;
  /** In seconds. */
  readonly position: number;
  readonly playing: boolean;
}

/** Plays in silence, on a clock that a test owns. `problem` says why nothing can be loaded just now, if so. */
export function createFakeAudio(
  clock: Clock,
  durationOf: (src: string) => number,
  problem: (src: string) => DeviceError | undefined,
) {
  let latest: FakeTrack | undefined;

  const open: AudioService["open"] = (src, position, report): AudioTrack => {
    const track = { src, position, playing: false };
    latest = track;
    const duration = durationOf(src);
    let cancel: Cancel | undefined;

    function stop(): void {
      cancel?.();
      track.playing = false;
    }

    function tick(status: TrackStatus): void {
      const error = problem(src);
      track.position = Math.min(track.position, duration);
      track.playing = !error && track.position < duration;
      if (track.playing)
        cancel = clock.setTimeout(() => {
          track.position += TICK / 1000;
          tick({});
        }, TICK);
      const end = track.playing ? {} : { state: "ended" as const };
      report(error ? { error } : { ...status, position: track.position, ...end });
    }

    return {
      play() {
        stop();
        tick({ state: "playing", duration });
      },
      pause: stop,
      seek: (to) => void (track.position = to),
      close() {
        stop();
        if (latest === track) latest = undefined;
      },
    };
  };

  return { open, latest: () => latest && { ...latest } };
}
