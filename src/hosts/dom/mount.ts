import {
  createComponent,
  createRenderEffect,
  createRoot,
  createSignal,
  onCleanup,
  useContext,
  type JSX,
} from "solid-js";
import { checkOptions } from "../../engine/runtime/options.js";
import { ThemeChoiceContext } from "../../theme/screen-look.js";
import { listen } from "./listen.js";
import { createLargeText, detectPlatform, exitOn } from "./platform.js";
import { Screen, type ScreenProps, type ScreenRef } from "./screen.js";

export type MountOptions = Omit<ScreenProps, "children">;

/** A window that is no larger than this on either side is a handset's, and the Screen fills it. */
const LARGEST_HANDSET = 480;

/** Hot reload runs an applet's module again, and with it the call to `mount`. */
const unmountIn = new WeakMap<Element, () => void>();

function launchArguments(): Record<string, string> {
  const args: Record<string, string> = {};
  // Gecko 48 may take the question mark for a part of the first name.
  new URLSearchParams(location.search.slice(1)).forEach((value, name) => (args[name] = value));
  return args;
}

const handsetSize = () =>
  Math.max(innerWidth, innerHeight) <= LARGEST_HANDSET
    ? { width: innerWidth, height: innerHeight }
    : undefined;

/**
 * Renders an applet in a Screen at the end of `container`, replacing any that it mounted there before. The Screen
 * gets keyboard focus, fills a handset's window, follows the system's large text setting, and gets the URL's query
 * as `args`. Returns a function that unmounts it.
 */
export function mount(
  applet: () => JSX.Element,
  container: Element | null,
  options: MountOptions = {},
): () => void {
  if (!container)
    throw new Error("mount() got no container. Check that the element exists before the script runs.");
  if (typeof applet !== "function")
    throw new Error("mount() takes a function, as in mount(() => <App />, document.body).");
  checkOptions(
    "mount()",
    options,
    "width height pixelRatio autofocus label platform navigation keymap args onError onExit ref",
  );
  unmountIn.get(container)?.();

  return createRoot((dispose) => {
    unmountIn.set(container, dispose);
    const [windowSize, setWindowSize] = createSignal(handsetSize());
    listen(window, "resize", () => setWindowSize(handsetSize()));
    const filled = () =>
      options.width === undefined && options.height === undefined ? windowSize() : undefined;

    const props: ScreenProps = {
      args: options.args ?? launchArguments(),
      get autofocus() {
        return options.autofocus ?? true;
      },
      get onExit() {
        return options.onExit ?? exitOn(options.platform ?? detectPlatform());
      },
      get width() {
        return options.width ?? filled()?.width;
      },
      get height() {
        return options.height ?? filled()?.height;
      },
      ref(screen: ScreenRef) {
        const { element } = screen;
        container.appendChild(element);
        onCleanup(() => element.remove());
        createRenderEffect(() =>
          Object.assign(element.style, { position: filled() ? "fixed" : "relative", top: 0, left: 0 }),
        );
        // A click beside the screen, or a system's editor that takes focus away, would leave the applet deaf.
        const regainFocus = () =>
          props.autofocus && document.activeElement === document.body && screen.focus();
        for (const type of ["click", "keydown"]) listen(document, type, regainFocus);
        if (typeof options.ref === "function") options.ref(screen);
      },
      get children() {
        return createComponent(applet, {});
      },
    };
    // The other options pass through. Solid's mergeProps would add half a kilobyte to every applet.
    Object.setPrototypeOf(props, options);
    const choice = useContext(ThemeChoiceContext);
    const largeText = createLargeText();
    createComponent(ThemeChoiceContext.Provider, {
      value: () => ({ ...choice(), largeText: largeText() }),
      get children() {
        return createComponent(Screen, props);
      },
    });
    return dispose;
  });
}
