export type { KaiosOptions, Listing } from "./kaios/options.js";
export { kaios } from "./kaios/plugin.js";
export { devProxy, type DevProxyOptions } from "./proxy/plugin.js";
