export { Browser, type BrowserProps } from "./browser.js";
export type { ImageLoader } from "./pictures.js";
