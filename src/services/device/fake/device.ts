import { createComputed, createRoot, on } from "solid-js";
import { createMutable } from "solid-js/store";
import type { Cancel, Clock } from "../../../engine/runtime/host.js";
import type { Platform } from "../../../engine/runtime/platform.js";
import { createFakeAlarms } from "../../alarms/fake.js";
import { stepVolume, type AudioService, type AudioTrack, type TrackStatus } from "../../audio/service.js";
import type { NetworkService } from "../../network/service.js";
import { denied, DeviceError } from "../device-error.js";
import type { DeviceServices } from "../provider.js";
import type { FakeDevice, FakeFile } from "./controls.js";

/** What a test and the simulator each do in their own way. */
interface FakeDeviceHost {
  readonly clock: Clock;
  readonly platform: () => Platform | undefined;
  readonly fetch: NetworkService["fetch"];
  readonly openAudio: AudioService["open"];
  readonly audio?: () => FakeDevice["audio"];
  /** Starts the applet if it has exited. */
  readonly startApp: () => void;
}

/** Calls back whenever what `read` reads has changed. */
const watch = (read: () => unknown, listener: () => void): Cancel =>
  createRoot((dispose) => {
    createComputed(on(read, () => listener(), { defer: true }));
    return dispose;
  });

function pickedFileOf({ name, content, type = "" }: FakeFile) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { name, type, size: bytes.length, bytes: () => Promise.resolve(bytes) };
}

/** Back ends that reach nothing outside, and the reactive controls for them. They lack what the platform lacks. */
export function createFakeDevice(host: FakeDeviceHost) {
  const isKaios = () => host.platform() === "kaios";
  const isCloudPhone = () => host.platform() === "cloud-phone";
  const alarms = createFakeAlarms(host.clock, isKaios, host.startApp);
  const tracks = new Map<AudioTrack, (status: TrackStatus) => void>();
  const readers = new Set<(tag: string) => void>();
  const state = createMutable({
    online: true,
    denied: false,
    location: undefined as FakeDevice["location"],
    files: [] as FakeDevice["files"],
    volume: 0.5,
    locks: 0,
    notifications: [] as FakeDevice["notifications"],
    opened: [] as FakeDevice["opened"],
    shared: [] as FakeDevice["shared"],
    saved: [] as FakeDevice["saved"],
    get keepsScreenOn(): boolean {
      return this.locks > 0;
    },
    get audio() {
      return host.audio?.();
    },
    get alarms() {
      return alarms.times().map((time) => new Date(time));
    },
    unplugHeadphones: () =>
      tracks.forEach((report, track) => {
        track.pause();
        report({ state: "paused" });
      }),
    breakAudio: () =>
      tracks.forEach((report) => report({ error: new DeviceError("failed", "The audio is damaged.") })),
    openNotification(tag: string) {
      if (!state.notifications.some((each) => each.tag === tag))
        throw new Error(`No notification with the tag "${tag}" shows.`);
      dismiss(tag);
      if (isKaios()) host.startApp();
      readers.forEach((reader) => reader(tag));
    },
    ringAlarm() {
      const [time] = alarms.times();
      if (time === undefined) throw new Error("No alarm is set.");
      alarms.ring(time);
    },
  });
  const dismiss = (tag: string) =>
    void (state.notifications = state.notifications.filter((each) => each.tag !== tag));
  const allowed = (action: string) => (state.denied ? Promise.reject(denied(action)) : Promise.resolve());
  const permission = () => (state.denied ? "denied" : "granted");

  const all: { [Name in keyof DeviceServices]-?: NonNullable<DeviceServices[Name]> } = {
    network: {
      fetch: (...request) =>
        state.online ? host.fetch(...request) : Promise.reject(new TypeError("Offline")),
      isOnline: () => state.online,
      watch: (listener) => watch(() => state.online, listener),
    },
    audio: {
      open(src, position, report) {
        const track = host.openAudio(src, position, report);
        tracks.set(track, report);
        return { ...track, close: () => tracks.delete(track) && track.close() };
      },
      changeVolume: (step) => (state.volume = stepVolume(state.volume, step)),
    },
    wakeLock: {
      async request() {
        await allowed("keep the screen on");
        state.locks++;
        return () => {
          state.locks--;
        };
      },
    },
    notifications: {
      permission,
      request: () => Promise.resolve(permission()),
      show(title, content) {
        dismiss(content.tag);
        state.notifications = [...state.notifications, { title, ...content }];
        return Promise.resolve();
      },
      close: (tag) => Promise.resolve(dismiss(tag)),
      watch(listener) {
        readers.add(listener);
        return () => void readers.delete(listener);
      },
    },
    alarms: alarms.service,
    links: {
      supports: (feature) => !isCloudPhone() || (feature !== "share" && feature !== "mailto"),
      open: ({ href }) => Promise.resolve(void (state.opened = [...state.opened, href])),
      share(content) {
        state.shared = [...state.shared, content];
        return Promise.resolve(true);
      },
    },
    files: {
      supports: () => true,
      pick: ({ multiple }) =>
        Promise.resolve(state.files.slice(0, multiple ? undefined : 1).map(pickedFileOf)),
      async save(name, bytes, type) {
        await allowed("save files");
        state.saved = [...state.saved, { name, type, bytes }];
      },
    },
    location: {
      watch(_, report) {
        const news = () =>
          state.denied ? denied("know your location") : state.location && { accuracy: 10, ...state.location };
        function tell(): void {
          const latest = news();
          if (latest) report(latest);
        }
        tell();
        return watch(news, tell);
      },
    },
  };

  return {
    controls: state as FakeDevice,
    all,
    /** Whether the platform has a service at all. */
    has: (name: keyof DeviceServices) => !isCloudPhone() || !/^(wakeLock|notifications|location)$/.test(name),
    dispose: alarms.dispose,
  };
}
