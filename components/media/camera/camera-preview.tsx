import { Show, type JSX } from "solid-js";
import {
  createFrameLoop,
  createResponderRef,
  createStrictMemo,
  Label,
  Responder,
  useWords,
  type CommonProps,
  type EventHandler,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { createPaintWatch } from "../../behaviours/paint-watch.js";
import { fitInto } from "../images/fit.js";
import type { CameraRef } from "./camera.js";
import { CAMERA_WORDS } from "./words.js";

export interface CameraPreviewProps extends CommonProps {
  /** The camera that `createCamera()` returned. */
  camera: CameraRef;
  /** The maximum number of frames to paint per second. Default: 15. */
  frameRate?: number;
  /** Content to show on top of the picture. */
  children?: JSX.Element;
}

/** A viewfinder that shows the camera's live picture, or why there is none. It fills the free space. */
export function CameraPreview(props: CameraPreviewProps): JSX.Element {
  const { theme } = useComponent("CameraPreview");
  const word = useWords(CAMERA_WORDS);
  const [self, setSelf] = createResponderRef();
  const camera = createStrictMemo(() => {
    if (typeof (props.camera as Partial<CameraRef> | undefined)?.draw === "function") return props.camera;
    throw new Error("<CameraPreview> needs a camera. Give camera={…} what createCamera() returned.");
  });
  const interval = createStrictMemo(() => {
    const rate = props.frameRate ?? 15;
    if (rate > 0) return 1000 / rate;
    throw new Error(`<CameraPreview> got frameRate={${rate}}. Give a number above 0.`);
  });

  const paintWatch = createPaintWatch();

  const onRender: EventHandler<"render"> = (event) => {
    const { graphics, width, height } = event;
    const { size } = camera();
    paintWatch.onPaint();
    if (size) camera().draw(graphics.context, fitInto({ x: 0, y: 0, width, height }, size, "contain"));
    return props.onRender?.(event);
  };

  // Black and white in every theme, as the surround of a picture should be.
  const preview = (
    <Responder
      component="CameraPreview"
      role="group"
      label={word("cameraPreview")}
      grow={props.height === undefined}
      background="#000000"
      color="#ffffff"
      rest={[props, { onRender }]}
      ref={setSelf}
    >
      <Show when={camera().message}>
        <Responder
          part
          grow
          justify="center"
          padding={theme().sizes.space * 2}
          role={camera().failed ? "alert" : "status"}
        >
          <Label part textAlign="center">
            {camera().message}
          </Label>
        </Responder>
      </Show>
      {props.children}
    </Responder>
  );

  // The loop starts after the JSX, since it reads the responder at once if the camera is already live.
  let waited = 0;
  createFrameLoop(
    (elapsed) => {
      waited += elapsed;
      if (waited < interval()) return;
      waited = interval() > 0 ? waited % interval() : 0;
      paintWatch.step(() => self().invalidate());
    },
    () => camera().state === "live" && self().visible && paintWatch.seen(),
  );

  return preview;
}
