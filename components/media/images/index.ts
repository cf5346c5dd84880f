export type { ImageFit } from "./fit.js";
export { Image, type ImageProps } from "./image.js";
export type { ImageSource } from "./picture.js";
