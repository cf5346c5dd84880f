import {
  createComputed,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
  useContext,
  type Accessor,
} from "solid-js";
import {
  ImageDecoderContext,
  useApplication,
  type Drawable,
  type EncodedImage,
  type Size,
} from "../../../src/index.js";
import { decodeInBrowser } from "./decode.js";
import { findThumbnail, keepThumbnail, ThumbnailsContext, type Decoded } from "./thumbnails.js";

/** A URL, the bytes of a picture's file, or something that a canvas can draw. */
export type ImageSource = EncodedImage | Drawable;

/** It is loading while it has neither a drawable nor an error. */
export interface Picture extends Partial<Decoded> {
  readonly error?: Error;
}

const LOADING: Picture = {};
const WORTH_SHRINKING = 0.5;
/** A picture that is no longer wanted is decoded at this size, to save memory. */
const ONE_PIXEL = { width: 1, height: 1 };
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

const success = (source: ImageSource, drawable: Drawable, natural: Size = drawable): Picture =>
  drawable.width > 0 && drawable.height > 0
    ? { drawable, natural }
    : failure(source, "The picture has no size.");

/**
 * The picture that a source gives. Only the newest source counts, whichever is decoded first. `scaleOf` says at what
 * share of its own size a picture is shown. One that is shown small is kept small, and decoded again if that grows.
 */
export function createPicture(
  source: Accessor<ImageSource | null | undefined>,
  scaleOf: (natural: Size) => number,
): Accessor<Picture> {
  const decode = useContext(ImageDecoderContext) ?? decodeInBrowser;
  const cache = useContext(ThumbnailsContext);
  const application = useApplication();
  const newest = createMemo(source);

  function shrinkTo(natural: Size, reserve = 1): Size | undefined {
    const scale = reserve * scaleOf(natural) * application.pixelRatio;
    const side = (length: number) => Math.max(1, Math.round(length * scale));
    return scale <= WORTH_SHRINKING
      ? { width: side(natural.width), height: side(natural.height) }
      : undefined;
  }

  const isBlurred = ({ drawable, natural }: Picture) =>
    drawable && natural && drawable.width + 1 < (shrinkTo(natural) ?? natural).width;

  function load(given: EncodedImage): Accessor<Picture> {
    const known = cache && findThumbnail(cache, given);
    const [picture, setPicture] = createSignal<Picture>(known ?? LOADING);
    const wanted = createMemo(
      (last: Picture | undefined) => (isBlurred(picture()) ? picture() : last),
      known ? undefined : LOADING,
    );
    createComputed(() => {
      if (!wanted()) return;
      let natural: Size | undefined;
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      function measure({ width, height }: Size): Size | undefined {
        if (!isWanted) return ONE_PIXEL;
        natural = { width, height };
        // A picture that has grown once may grow again, so it is decoded at twice the size that it needs.
        if (picture().drawable) return shrinkTo(natural, 2);
        // This lays it out, after which its size on the screen is known.
        if (width > 0 && height > 0) setPicture({ natural });
        return shrinkTo(natural);
      }
      void new Promise<Drawable>((resolve) => resolve(untrack(() => decode(given, measure))))
        .then((drawable) => success(given, drawable, natural))
        .catch((cause: unknown) => failure(given, cause))
        .then((result) => isWanted && setPicture(result));
    });
    createComputed(() => {
      const { drawable, natural } = picture();
      if (cache && drawable && natural && drawable.width < natural.width)
        keepThumbnail(cache, given, { drawable, natural });
    });
    return picture;
  }

  const attempt = createMemo((): Accessor<Picture> => {
    const given = newest();
    if (given === undefined || given === null) return () => LOADING;
    if (given !== "" && isEncoded(given)) return load(given);
    const isDrawable = given !== "" && typeof given.width === "number";
    const picture = isDrawable ? success(given, given) : failure(given, "Give a URL, bytes or a drawable.");
    return () => picture;
  });
  const picture = createMemo(() => attempt()());
  return picture;
}
