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
