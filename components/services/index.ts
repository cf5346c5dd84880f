export {
  createConfig,
  createMemoryStorage,
  StorageError,
  StorageProvider,
  useStorage,
} from "../../src/index.js";
export type {
  AppletStorage,
  Config,
  ConfigOptions,
  StorageChanges,
  StorageErrorKind,
  StorageProviderProps,
  StoredValue,
} from "../../src/index.js";
export type { CameraOptions, CameraState } from "../../src/index.js";
export { CameraPreview, type CameraPreviewProps } from "./camera-preview.js";
export { createCamera, type CameraRef } from "./camera.js";
