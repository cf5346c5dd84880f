import { createComputed, createSignal, onCleanup, untrack } from "solid-js";
import { useApplication, type Drawable } from "../../src/index.js";
import { createPicture, type ImageSource } from "../media/images/picture.js";
import type { Picture } from "./blocks.js";

/** Gives the picture for the `src` of an `<img>`, or nothing to leave it as its `alt`. */
export type ImageLoader = (src: string) => ImageSource | undefined | Promise<ImageSource | undefined>;

/** The pictures of the blocks near the view. */
export function createPictures(loader: ImageLoader) {
  const application = useApplication();
  const drawables = new Map<Picture, Drawable | undefined>();
  const [changes, announce] = createSignal(undefined, { equals: false });

  return {
    /** Tracks the arrival of any picture. */
    changes,

    of: (picture: Picture): Drawable | undefined => {
      changes();
      return drawables.get(picture);
    },

    /** Loads a picture, and keeps it for as long as the caller's owner lives. */
    load(picture: Picture): void {
      const [source, setSource] = createSignal<ImageSource>();
      const loading = createPicture(
        source,
        ({ width }) => Math.max(application.width, application.height) / width,
      );
      new Promise<ImageSource | undefined>((resolve) => resolve(untrack(() => loader(picture.src)))).then(
        (loaded) => setSource(() => loaded),
        // A picture that cannot be had is an everyday thing, and its `alt` is showing already.
        () => undefined,
      );
      createComputed(() => {
        const { drawable } = loading();
        if (!drawable) return;
        drawables.set(picture, drawable);
        announce();
      });
      onCleanup(() => drawables.delete(picture));
    },
  };
}
