import type { DeviceError } from "../device/device-error.js";

/** What has changed about a track. Times are in seconds. */
export interface TrackStatus {
  readonly state?: "loading" | "playing" | "paused" | "ended";
  readonly position?: number;
  readonly duration?: number;
  /** The track has failed, and will be closed. */
  readonly error?: DeviceError;
}

/** One file or stream that has been opened. */
export interface AudioTrack {
  play(): void;
  pause(): void;
  seek(position: number): void;
  close(): void;
}

export interface AudioService {
  /** Opens it at `position`, without playing it. `report` may be called only after this has returned. */
  open(src: string, position: number, report: (status: TrackStatus) => void): AudioTrack;
  /** Turns the volume a step up or down. Returns the level from 0 to 1, unless the system shows that itself. */
  changeVolume(step: 1 | -1): number | undefined;
}

export const stepVolume = (level: number, step: 1 | -1): number =>
  Math.max(0, Math.min(10, Math.round(level * 10) + step)) / 10;
