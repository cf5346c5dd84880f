import { createContext } from "solid-js";
import type { Drawable } from "../../engine/paint/graphics.js";
import type { Size } from "../camera/picture.js";

/** A picture's URL, or the bytes of its file. */
export type EncodedImage = string | Uint8Array | ArrayBuffer | Blob;

/** Given a picture's own size, the smaller one that is enough to show it, if there is one. */
export type ShrinkTo = (natural: Size) => Size | undefined;

/** Decodes an image. It runs in a Solid computation, so use `onCleanup` to learn when the image is no longer needed. */
export type DecodeImage = (source: EncodedImage, shrinkTo?: ShrinkTo) => Promise<Drawable>;

/** A context through which a platform other than a browser supplies its image decoder. */
export const ImageDecoderContext = /* @__PURE__ */ createContext<DecodeImage>();
