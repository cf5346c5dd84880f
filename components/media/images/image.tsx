import { createEffect, createMemo, createSignal, on, Show, type JSX } from "solid-js";
import {
  createStrictMemo,
  Responder,
  type ContentSize,
  type DisplayProps,
  type Size,
  useApplication,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { readChoice } from "../../behaviours/check-props.js";
import { drawPicture, fitInto, FITS, type ImageFit } from "./fit.js";
import { createPicture, type ImageSource } from "./picture.js";
import { Placeholder } from "./placeholder.js";

export interface ImageProps extends DisplayProps {
  /** A URL, the bytes of an image file, or a canvas or bitmap. While it is `undefined`, a placeholder shows. */
  src: ImageSource | undefined;
  /** The alternative text, for screen readers and for when loading fails. Pass "" for a decorative image. Default: none. */
  alt?: string;
  /** How the picture is resized to fit its box, like CSS's `object-fit`. Default: "contain". */
  fit?: ImageFit;
  /** Called with the picture's natural size when it has loaded. */
  onLoad?: (size: { width: number; height: number }) => unknown;
  /** Called if the picture cannot be loaded. */
  onError?: (error: Error) => unknown;
}

/** Shows an image. By default it has its natural size, scaled down if there is not enough space. */
export function Image(props: ImageProps): JSX.Element {
  const { guard } = useComponent("Image");
  const application = useApplication();
  const name = () => props.label ?? props.alt;
  const fit = createStrictMemo(() => readChoice("Image", "fit", props.fit ?? "contain", FITS));

  /** The largest size at which it has been laid out. */
  const [box, setBox] = createSignal({ width: 0, height: 0 });
  const picture = createPicture(() => props.src, scaleOf);
  const natural = createMemo(() => picture().natural, undefined, {
    equals: (a, b) => a?.width === b?.width && a?.height === b?.height,
  });

  /** Returns the scale at which the picture shows. Before layout, that is estimated from the props or the screen. */
  function scaleOf(size: Size): number {
    if (fit() === "none") return 1;
    const across =
      (box().width || (typeof props.width === "number" ? props.width : application.width)) / size.width;
    const down = (box().height || (props.height ?? 0)) / size.height;
    return fit() === "contain" && across > 0 && down > 0 ? Math.min(across, down) : Math.max(across, down);
  }

  let reported: unknown;
  createEffect(
    on(picture, ({ drawable, natural: known, error }) => {
      const size = drawable && known;
      // Decoding the same picture again at a larger size does not call `onLoad` again.
      if (size && reported !== props.src)
        guard(() => props.onLoad?.({ width: size.width, height: size.height }));
      reported = size && props.src;
      if (error) guard(() => props.onError?.(error));
    }),
  );

  function sizeOf({ width, height }: Size): ContentSize {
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
      inline
      role={name() === "" ? undefined : "img"}
      aria={{ busy: (name() !== "" && !picture().drawable && !picture().error) || undefined }}
      label={name()}
      rest={props}
    >
      <Show
        when={natural()}
        fallback={
          <Placeholder
            failed={Boolean(picture().error)}
            alt={props.alt}
            room={props.height ?? props.maxHeight}
          />
        }
      >
        {(size) => (
          <Responder
            part
            grow
            contentSize={sizeOf(size())}
            onBounds={({ bounds }) =>
              void setBox((before) => ({
                width: Math.max(before.width, bounds.width),
                height: Math.max(before.height, bounds.height),
              }))
            }
            onRender={({ graphics, width, height }) => {
              const { drawable } = picture();
              if (drawable)
                drawPicture(graphics, drawable, fitInto({ x: 0, y: 0, width, height }, size(), fit()));
            }}
          />
        )}
      </Show>
    </Responder>
  );
}
