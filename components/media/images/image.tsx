import { createEffect, on, Show, type JSX } from "solid-js";
import {
  createStrictMemo,
  Responder,
  type ContentSize,
  type DisplayProps,
  type Drawable,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { drawPicture, fitInto, FITS, type ImageFit } from "./fit.js";
import { createPicture, type ImageSource } from "./picture.js";
import { Placeholder } from "./placeholder.js";

export interface ImageProps extends DisplayProps {
  /** A URL, the bytes of a file, or a drawable. While it is undefined, the Image shows that it is loading. */
  src: ImageSource | undefined;
  /** Names the picture, and shows if it fails. Empty means decoration, which screen readers skip. Default: none. */
  alt?: string;
  /** How the picture meets a box of another size. Default: "contain". */
  fit?: ImageFit;
  /** The picture is ready, and has this natural size. */
  onLoad?: (size: { width: number; height: number }) => unknown;
  /** The picture could not be loaded. */
  onError?: (error: Error) => unknown;
}

/** A picture. Unless it is given a size it has its own, scaled down to the room that there is. */
export function Image(props: ImageProps): JSX.Element {
  const { guard } = useComponent("Image");
  const picture = createPicture(() => props.src);
  const name = () => props.label ?? props.alt;
  const fit = createStrictMemo(() => {
    const given = props.fit ?? "contain";
    if (FITS.indexOf(given) >= 0) return given;
    throw new Error(`<Image> got fit="${given}". Give one of ${FITS.join(", ")}.`);
  });

  createEffect(
    on(picture, ({ drawable, error }) => {
      if (drawable) guard(() => props.onLoad?.({ width: drawable.width, height: drawable.height }));
      if (error) guard(() => props.onError?.(error));
    }),
  );

  function sizeOf({ width, height }: Drawable): ContentSize {
    const scales = fit() !== "none";
    // A column stretches every child, which is no reason to blow up a small picture.
    const enlarges = props.width !== undefined || props.alignSelf === "stretch" || fit() !== "contain";
    const wantedHeight = props.height ?? Math.min(height, props.maxHeight ?? height);
    return {
      widthWithin: (room) => Math.min(room, scales ? Math.round((wantedHeight * width) / height) : width),
      heightAt: (room) =>
        scales ? Math.round(((enlarges ? room : Math.min(room, width)) * height) / width) : height,
    };
  }

  return (
    <Responder
      component="Image"
      role={name() === "" ? undefined : "img"}
      aria={{ busy: (name() !== "" && !picture().drawable && !picture().error) || undefined }}
      {...props}
      label={name()}
    >
      <Show
        when={picture().drawable}
        fallback={
          <Placeholder
            failed={Boolean(picture().error)}
            alt={props.alt}
            room={props.height ?? props.maxHeight}
          />
        }
      >
        {(drawable) => (
          <Responder
            part
            grow
            contentSize={sizeOf(drawable())}
            onRender={({ graphics, width, height }) =>
              drawPicture(graphics, drawable(), fitInto({ x: 0, y: 0, width, height }, drawable(), fit()))
            }
          />
        )}
      </Show>
    </Responder>
  );
}
