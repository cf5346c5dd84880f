import { checkSolid } from "../hosts/node/versions.js";

// Here, so that every command of Vite and Vitest says it, whichever plugins are in use.
checkSolid();

export type { KaiosOptions, KaiosListing } from "./kaios/options.js";
export { kaios } from "./kaios/plugin.js";
export type { LinuxOptions } from "./linux/options.js";
export { linux } from "./linux/plugin.js";
export { devProxy, type DevProxyOptions } from "./proxy/plugin.js";
