import type { DeviceError } from "../device/device-error.js";

export interface GeoPosition {
  /** In degrees north. */
  readonly latitude: number;
  /** In degrees east. */
  readonly longitude: number;
  /** In metres. */
  readonly accuracy: number;
  /** In metres, if known. */
  readonly altitude?: number;
  /** In metres a second, if known. */
  readonly speed?: number;
  /** In degrees clockwise from north, if known. */
  readonly heading?: number;
}

export interface LocationService {
  /** Reports each position, and each failure, until the function that it returns is called. */
  watch(options: { highAccuracy: boolean }, report: (news: GeoPosition | DeviceError) => void): () => void;
}
