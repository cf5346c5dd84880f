import { createConfigIn, type Config, type ConfigOptions } from "./config.js";
import { useStoragePlace } from "./use-storage.js";

/** Settings that are reactive, and saved in the storage in force on every change. */
export const createConfig = <Settings extends object>(
  options: ConfigOptions<Settings>,
): [settings: Readonly<Settings>, config: Config<Settings>] =>
  createConfigIn(useStoragePlace("createConfig()"), options);
