import type { FakeTrack } from "../../audio/fake.js";
import type { ShareContent } from "../../links/service.js";
import type { NotificationContent } from "../../notifications/service.js";
import type { GeoPosition } from "../../location/service.js";

export interface SavedFile {
  readonly name: string;
  readonly type: string;
  readonly bytes: Uint8Array;
}

export interface FakeFile {
  name: string;
  content: string | Uint8Array;
  /** Default: "". */
  type?: string;
}

export type FakePosition = Pick<GeoPosition, "latitude" | "longitude"> & Partial<GeoPosition>;

/** What an applet has asked of the device, and what can happen to the device. */
export interface FakeDevice {
  /** While it is false, requests fail and so does audio from the web. Default: true. */
  online: boolean;
  /** While it is true, the user refuses notifications, location, the wake lock and saving. Default: false. */
  denied: boolean;
  /** Where the device is. Undefined means that it is still looking. Default: undefined. */
  location: FakePosition | undefined;
  /** What the user picks. Default: none, as when the user backs out. */
  files: readonly FakeFile[];

  /** The track that is open. */
  readonly audio: FakeTrack | undefined;
  /** From 0 to 1, and at first 0.5. */
  readonly volume: number;
  /** Pauses all audio, as the system does. */
  unplugHeadphones(): void;
  /** Makes all open audio fail, as if it were damaged. */
  breakAudio(): void;
  /** Whether a wake lock is held. */
  readonly keepsScreenOn: boolean;
  /** Those that show. */
  readonly notifications: readonly (NotificationContent & { title: string; tag: string })[];
  /** Opens a notification, as the user does. */
  openNotification(tag: string): void;
  /** When the alarms are due, the earliest first. */
  readonly alarms: readonly Date[];
  /** Rings the earliest alarm now. */
  ringAlarm(): void;
  /** The addresses that were opened. */
  readonly opened: readonly string[];
  /** What was shared. */
  readonly shared: readonly ShareContent[];
  /** The files that were saved. */
  readonly saved: readonly SavedFile[];
}
