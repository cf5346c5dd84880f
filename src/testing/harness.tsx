import { batch, createSignal, Show, type JSX } from "solid-js";
import { Screen, ScreenRig, type ScreenRef } from "../hosts/dom/screen.js";
import type { Mirror } from "../hosts/dom/mirror.js";
import { PointerProvider } from "../input/pointer/provider.js";
import type { Rect } from "../engine/geometry/rect.js";
import type { Application } from "../engine/runtime/application.js";
import { onDispose } from "../solid/internals.js";
import { createMemoryStorage } from "../services/storage/memory.js";
import type { AppletError } from "../engine/tree/errors.js";
import { OverrideProvider } from "../theme/overrides.js";
import { createNodeSurface } from "./canvas.js";
import { createTestDevice } from "./device.js";
import { createTestClock, seedRandom } from "./globals.js";
import { createImageDecoder } from "./image-decoder.js";
import { screenSizeOf, type RenderOptions } from "./options.js";
import { TestProviders } from "./providers.js";
import { textPicture } from "./text-picture.js";

const CHANGEABLE = ["platform", "navigation", "largeText", "overrides"] as const;
type Changes = Pick<RenderOptions, (typeof CHANGEABLE)[number]>;

/** The key under which a rendered applet holds its harness. It is a symbol so that it survives a spread but users do not see it. */
export const HARNESS = Symbol("harness");

export type Harness = ReturnType<typeof createHarness>;

/** Runs an applet in a Screen with an offscreen canvas, a fake clock, a fake device and a storage in memory. */
export function createHarness(applet: () => JSX.Element, given: RenderOptions) {
  const [changes, setChanges] = createSignal<Changes>({});
  // Only the changeable options read the signal. If all of them did, every change would restart the applet.
  const options: RenderOptions = Object.defineProperties({}, Object.getOwnPropertyDescriptors(given));
  for (const name of CHANGEABLE)
    Object.defineProperty(options, name, { get: () => changes()[name] ?? given[name] });
  const clock = createTestClock(given.date);
  if (given.seed !== undefined) seedRandom(given.seed);
  const errors: AppletError[] = [];
  const onError = options.onError ?? ((error: AppletError) => void errors.push(error));
  const surface = createNodeSurface(onError);
  const decoder = createImageDecoder();
  const storage = options.storage ?? createMemoryStorage();
  const [size, setSize] = createSignal<{ width: number; height: number }>();
  const [run, setRun] = createSignal({});
  const repainted: Rect[] = [];
  let application: Application | undefined;
  let mirror: Mirror | undefined;
  let finalScreen: string | undefined;
  let screen: ScreenRef | undefined;

  const change = (changed: Changes) => setChanges((earlier) => ({ ...earlier, ...changed }));
  const restart = (changed: Changes = {}) =>
    batch(() => {
      change(changed);
      setRun({});
    });
  const device = createTestDevice(options, clock, () => application?.lifecycle.stopped && restart());

  function started<Part>(part: Part | undefined): Part {
    if (!part) throw errors[0] ?? new Error("The applet has not started.");
    return part;
  }

  function setUp(created: Application, itsMirror: Mirror): void {
    application = created;
    mirror = itsMirror;
    created.skipsAnimation = Boolean(options.reducedMotion);
    created.probe.onFrame = (rects) => void repainted.push(...rects);
  }

  /** Saves the screen's text for failure messages. Its cleanup runs just before the Screen's, while the applet still exists. */
  function CaptureFinalScreen(): JSX.Element {
    onDispose(() => (finalScreen = application && textPicture(application)));
    return undefined;
  }

  const content = () => <OverrideProvider overrides={options.overrides ?? {}}>{applet()}</OverrideProvider>;

  const view = () => (
    <TestProviders options={options} storage={storage} decode={decoder.decode} services={device.services}>
      <ScreenRig.Provider value={{ clock, surface, setUp }}>
        <Show when={run()} keyed>
          <Screen
            autofocus
            {...(size() ?? screenSizeOf(options))}
            pixelRatio={options.pixelRatio ?? 1}
            platform={options.platform}
            navigation={options.navigation}
            keymap={options.keymap}
            args={options.args}
            onExit={options.onExit}
            onError={onError}
            ref={(ref) => (screen = ref)}
          >
            {options.pointer ? <PointerProvider>{content()}</PointerProvider> : content()}
          </Screen>
        </Show>
        <CaptureFinalScreen />
      </ScreenRig.Provider>
    </TestProviders>
  );

  return {
    view,
    clock,
    surface,
    decoder,
    storage,
    repainted,
    setSize,
    picture: () => finalScreen ?? textPicture(started(application)),
    restart,
    change,
    device: device.controls,
    requests: device.requests,
    application: () => started(application),
    responderOf: (element: Element) => mirror?.responderAt(element),
    screen: () => started(screen),

    /** Does something, paints what it changed, and throws the first error that the applet has reported. */
    act: (action?: () => unknown): void => {
      action?.();
      clock.runFrame();
      const [error] = errors.splice(0);
      if (error) throw error;
    },
  };
}
