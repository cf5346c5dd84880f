import { createContext } from "solid-js";
import type { Drawable } from "../../engine/paint/graphics.js";
import type { Size } from "../camera/picture.js";

/** A picture's URL, or the bytes of its file. */
export type EncodedImage = string | Uint8Array | ArrayBuffer | Blob;

/** Given a picture's own size, the smaller one that is enough to show it, if there is one. */
export type ShrinkTo = (natural: Size) => Size | undefined;

/** It is called in a computation, so `onCleanup` tells it when the picture is no longer wanted. */
export type DecodeImage = (source: EncodedImage, shrinkTo?: ShrinkTo) => Promise<Drawable>;

/** For a host that is no browser to say how pictures are decoded. */
export const ImageDecoder = /* @__PURE__ */ createContext<DecodeImage>();
