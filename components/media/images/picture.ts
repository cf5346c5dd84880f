import { createMemo, createSignal, untrack, useContext, type Accessor } from "solid-js";
import { ImageDecoder, type Drawable, type EncodedImage } from "../../../src/index.js";
import { decodeInBrowser } from "./decode.js";

/** A URL, the bytes of a picture's file, or something that a canvas can draw. */
export type ImageSource = EncodedImage | Drawable;

/** It is loading while it has neither. */
export interface Picture {
  readonly drawable?: Drawable;
  readonly error?: Error;
}

const LOADING: Picture = {};
const LONGEST_QUOTED_URL = 100;

// Not by `instanceof`, which fails for bytes from another frame or from outside jsdom.
const isEncoded = (source: unknown): source is EncodedImage =>
  typeof source === "string" ||
  ArrayBuffer.isView(source) ||
  /^\[object (ArrayBuffer|Blob|File)\]$/.test(Object.prototype.toString.call(source));

function failure(source: ImageSource, cause: unknown): Picture {
  const name = typeof source === "string" ? `"${source.slice(0, LONGEST_QUOTED_URL)}"` : "its src";
  const reason = cause instanceof Error ? cause.message : String(cause);
  return { error: new Error(`<Image> could not load ${name}. ${reason}`) };
}

const success = (source: ImageSource, drawable: Drawable): Picture =>
  drawable.width > 0 && drawable.height > 0 ? { drawable } : failure(source, "The picture has no size.");

/** The picture that a source gives. Only the newest source counts, whichever is decoded first. */
export function createPicture(source: Accessor<ImageSource | null | undefined>): Accessor<Picture> {
  const decode = useContext(ImageDecoder) ?? decodeInBrowser;
  const newest = createMemo(source);
  const attempt = createMemo((): Accessor<Picture> => {
    const given = newest();
    if (given === undefined || given === null) return () => LOADING;
    if (given === "" || !isEncoded(given)) {
      const isDrawable = given !== "" && typeof given.width === "number";
      const picture = isDrawable ? success(given, given) : failure(given, "Give a URL, bytes or a drawable.");
      return () => picture;
    }
    const [picture, setPicture] = createSignal(LOADING);
    void new Promise<Drawable>((resolve) => resolve(untrack(() => decode(given))))
      .then((drawable) => success(given, drawable))
      .catch((cause: unknown) => failure(given, cause))
      .then(setPicture);
    return picture;
  });
  const picture = createMemo(() => attempt()());
  return picture;
}
