export {
  createAlarms,
  type Alarm,
  type Alarms,
  type AlarmsOptions,
} from "../services/alarms/create-alarms.js";
export type { AlarmService } from "../services/alarms/service.js";
export {
  createAudio,
  type AudioOptions,
  type AudioPlayer,
  type AudioState,
} from "../services/audio/create-audio.js";
export type { AudioService, AudioTrack, TrackStatus } from "../services/audio/service.js";
export { DeviceError, type DeviceErrorKind } from "../services/device/device-error.js";
export type { HasFeatures } from "../services/device/features.js";
export {
  DeviceProvider,
  type DeviceProviderProps,
  type DeviceServices,
} from "../services/device/provider.js";
export { onFilesDropped } from "../services/files/drop.js";
export type { FileFeature, FileService, PickedFile, PickOptions } from "../services/files/service.js";
export { useFiles, type Files } from "../services/files/use-files.js";
export type { LinkFeature, LinkService, ShareContent } from "../services/links/service.js";
export { useLinks, type Links } from "../services/links/use-links.js";
export {
  createGeolocation,
  type DeviceLocation,
  type GeolocationOptions,
} from "../services/location/create-geolocation.js";
export type { GeoPosition, LocationService } from "../services/location/service.js";
export { createOnline } from "../services/network/create-online.js";
export type { NetworkService } from "../services/network/service.js";
export { useFetch, type DeviceFetch, type FetchLimits } from "../services/network/use-fetch.js";
export { createNotifications, type Notifications } from "../services/notifications/create-notifications.js";
export type { NotificationContent, NotificationService } from "../services/notifications/service.js";
export { createWakeLock, type WakeLockState } from "../services/wake-lock/create-wake-lock.js";
export type { WakeLockService } from "../services/wake-lock/service.js";
