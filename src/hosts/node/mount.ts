import { createComponent, createRoot, onCleanup, untrack, type JSX } from "solid-js";
import type { Application } from "../../engine/runtime/application.js";
import { PointerProvider } from "../../input/pointer/provider.js";
import { ImageDecoderContext, type DecodeImage } from "../../services/pictures/decoder.js";
import { runApplet, type AppletOptions } from "../run-applet.js";
import { DeviceContext, type DeviceServices } from "../../services/device/provider.js";
import { provide } from "../../solid/internals.js";
import { StorageProvider } from "../../services/storage/provider.js";
import type { AppletStorage } from "../../services/storage/storage.js";
import type { AppletError } from "../../engine/tree/errors.js";
import type { CanvasPackage } from "./canvas.js";
import type { PendingWork } from "./pending-work.js";
import { bytesOf, decodeBytes } from "./pictures.js";

export const createDecoder =
  (canvas: CanvasPackage, root: string, work: PendingWork): DecodeImage =>
  (source, shrinkTo) => {
    const download = new AbortController();
    onCleanup(() => download.abort());
    return work.add(
      bytesOf(source, root, download.signal).then((bytes) => decodeBytes(canvas, bytes, shrinkTo)),
    );
  };

interface MountOptions extends AppletOptions {
  readonly storage: AppletStorage;
  readonly decode: DecodeImage;
  readonly services: DeviceServices;
  readonly onError: (error: AppletError) => void;
}

/** Runs an applet in a root of its own. An error before its first screen is thrown, and leaves nothing running. */
export function mountApplet(applet: () => JSX.Element, options: MountOptions) {
  let earlyErrors: AppletError[] | undefined = [];
  let application: Application | undefined;
  const onError = (error: AppletError) => (earlyErrors ? earlyErrors.push(error) : options.onError(error));

  const withPointer = () =>
    createComponent(PointerProvider, {
      get children() {
        return createComponent(applet, {});
      },
    });

  const dispose = createRoot((disposeRoot) => {
    createComponent(StorageProvider, {
      storage: options.storage,
      get children() {
        provide(ImageDecoderContext, options.decode);
        provide(DeviceContext, options.services);
        const run = () => runApplet(withPointer, { ...options, onError });
        application = untrack(run).application;
        return undefined;
      },
    });
    return disposeRoot;
  });

  const [error] = earlyErrors;
  earlyErrors = undefined;
  if (application && !error) return { application, dispose };
  dispose();
  throw error ?? new Error("The applet did not start.");
}
