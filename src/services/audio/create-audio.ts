import { batch, createComputed, createMemo, createSignal, on, untrack, type Accessor } from "solid-js";
import type { Cancel } from "../../engine/runtime/host.js";
import { checkOptions } from "../../engine/runtime/options.js";
import { useOuter } from "../../solid/contexts.js";
import { createGuard } from "../../solid/guard.js";
import { onDispose } from "../../solid/internals.js";
import { DeviceError, toDeviceError, unsupported } from "../device/device-error.js";
import { useService } from "../device/provider.js";
import { useTimeout } from "../time/timeout.js";
import { detectAudio } from "./browser.js";
import type { AudioTrack, TrackStatus } from "./service.js";

export type AudioState = "unsupported" | "empty" | "paused" | "loading" | "playing" | "ended" | "failed";

export interface AudioOptions {
  /** The URL of a file or a stream. Nothing is fetched until it plays. If it changes while playing, the new one plays. */
  src: string | Accessor<string | undefined>;
  /** Returns the position at which to start, in seconds. It is called again whenever `src` changes. Default: 0. */
  startAt?: () => number | undefined;
  /**
   * How many milliseconds it may stay "loading" before it fails. The default is long because a file may start with
   * large cover art. Default: 120,000.
   */
  timeout?: number;
  /** Called when playback reaches the end. */
  onEnded?: () => unknown;
}

/** An audio player. Its properties are reactive, and its times are in seconds. */
export interface AudioPlayer {
  /** The playback state. It is "loading" from `play()` until there is sound, and whenever it is buffering. */
  readonly state: AudioState;
  /** True while the state is "playing" or "loading". */
  readonly playing: boolean;
  /** The playback position in seconds. It updates once a second while playing. */
  readonly position: number;
  /** The length in seconds. It is undefined until loading has begun, and Infinity for a live stream. */
  readonly duration: number | undefined;
  /** The error, while the state is "failed" or "unsupported". */
  readonly error: DeviceError | undefined;
  /** The volume from 0 to 1, once you have called `changeVolume`. It is undefined before that, and where the system shows its own volume display. */
  readonly volume: number | undefined;
  /** Starts or resumes playback. After a failure, it retries from the same position. After the end, it restarts. */
  readonly play: () => void;
  /** Pauses playback. */
  readonly pause: () => void;
  /** Jumps to a position, in seconds. */
  readonly seek: (position: number) => void;
  /** Turns the volume a step up or down, as the volume keys do. */
  readonly changeVolume: (step: 1 | -1) => void;
}

/** Creates a player that keeps playing while the applet is in the background. It stops when the component unmounts. */
export function createAudio(options: AudioOptions): AudioPlayer {
  checkOptions("createAudio()", options, "src startAt timeout onEnded");
  const { stage, root } = useOuter("createAudio()").tree;
  const service = useService("createAudio()", "audio", detectAudio);
  const guard = createGuard("audio");
  const after = useTimeout();
  const src = createMemo(() => (typeof options.src === "function" ? options.src() : options.src));
  const [state, setState] = createSignal<AudioState>("unsupported");
  const [position, setPosition] = createSignal(0);
  const [duration, setDuration] = createSignal<number>();
  const [error, setError] = createSignal(service ? undefined : unsupported("play audio"));
  const [volume, setVolume] = createSignal<number>();
  const playing = () => state() === "playing" || state() === "loading";
  let track: AudioTrack | undefined;
  /** Counts the tracks, so that a late report from a closed track is ignored. */
  let trackNumber = 0;
  /** The position with its fraction. It is not a signal, since that would repaint several times a second. */
  let exactPosition = 0;
  let cancelWait: Cancel | undefined;
  let isOver = false;

  function enter(next: AudioState): void {
    cancelWait?.();
    const giveUp = () => follow({ error: new DeviceError("timeout", "The audio takes too long to load.") });
    cancelWait = next === "loading" ? after(giveUp, options.timeout ?? 120_000) : undefined;
    setPosition(exactPosition);
    setState(next);
  }

  function close(): void {
    trackNumber++;
    cancelWait?.();
    track?.close();
    track = undefined;
  }

  function follow(status: TrackStatus): void {
    batch(() => {
      exactPosition = status.position ?? exactPosition;
      if (Math.floor(exactPosition) !== Math.floor(position())) setPosition(exactPosition);
      if (status.duration) setDuration(status.duration);
      if (status.error) {
        close();
        setError(status.error);
        enter("failed");
      } else if (status.state) enter(status.state);
    });
    if (status.state === "ended") guard(() => options.onEnded?.());
  }

  function play(): void {
    const address = src();
    if (!service || !address || playing() || isOver) return;
    if (state() === "ended") seek(0);
    setError();
    enter("loading");
    const own = trackNumber;
    try {
      (track ??= service.open(
        address,
        exactPosition,
        (status) => own === trackNumber && follow(status),
      )).play();
    } catch (cause) {
      follow({ error: toDeviceError(cause, "play audio") });
    }
  }

  function pause(): void {
    if (!playing()) return;
    enter("paused");
    track?.pause();
  }

  function seek(to: number): void {
    if (!isFinite(to)) throw new RangeError(`seek() got ${to}. Give a number of seconds.`);
    exactPosition = Math.max(0, Math.min(to, duration() ?? to));
    setPosition(exactPosition);
    if (state() === "ended") enter("paused");
    track?.seek(exactPosition);
  }

  const changeVolume = (step: 1 | -1) => void setVolume(service?.changeVolume(step));
  const act = (action: () => void) => batch(() => untrack(action));

  // Within a batch the address may have changed a moment ago, and `play()` must find that done.
  const loaded = createMemo(
    on(src, (address) => {
      const goesOn = playing();
      close();
      if (!service) return;
      exactPosition = Math.max(0, (address && options.startAt?.()) || 0);
      setDuration();
      setError();
      enter(address ? "paused" : "empty");
      if (goesOn) play();
    }),
  );
  createComputed(() => stage.stopped() && act(pause));

  // The system acts on its own volume keys. Those of a simulator, a test or a Linux device are left to us.
  const rule = { events: "key", keys: ["volume-up", "volume-down"], builtIn: true } as const;
  const unregister = stage.application.dispatcher.handlers.register(root, rule, ({ key, hostKey }) => {
    if (hostKey?.includes("Volume") || !track) return false;
    changeVolume(key === "volume-up" ? 1 : -1);
    return true;
  });
  onDispose(() => {
    isOver = true;
    unregister();
    close();
  });

  const current = (action: () => void) => act(() => (loaded(), action()));
  return {
    get state() {
      return state();
    },
    get playing() {
      return playing();
    },
    get position() {
      return position();
    },
    get duration() {
      return duration();
    },
    get error() {
      return error();
    },
    get volume() {
      return volume();
    },
    play: () => current(play),
    pause: () => current(pause),
    seek: (to) => current(() => seek(to)),
    changeVolume,
  };
}
