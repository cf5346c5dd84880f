import {
  batch,
  createComponent,
  createRenderEffect,
  createSignal,
  mergeProps,
  onCleanup,
  type Accessor,
} from "solid-js";
import { Screen, type ScreenProps, type ScreenRef } from "../browser/screen.js";
import type { AppletError } from "../tree/errors.js";
import { holdsFocus } from "./focus.js";
import type { View } from "./view.js";

/** The applet's life in the simulator: it runs, may fail, exits, and starts again. */
export interface AppletRun {
  /** Undefined once the applet has exited. */
  readonly screen: Accessor<ScreenRef | undefined>;
  /** Set from the applet's exit until its next start. */
  readonly exit: Accessor<{ readonly hadFocus: boolean } | undefined>;
  /** The latest error, until it is dismissed. */
  readonly error: Accessor<AppletError | undefined>;
  readonly dismissError: () => void;
  /** Starts the applet afresh. It gets the keyboard if the display has it. */
  readonly restart: () => void;
}

/** Keeps a Screen in `display` while the applet runs. */
export function createAppletRun(props: ScreenProps, view: View, display: HTMLElement): AppletRun {
  const [launch, setLaunch] = createSignal<Pick<ScreenProps, "autofocus"> | undefined>({});
  const [screen, setScreen] = createSignal<ScreenRef>();
  const [exit, setExit] = createSignal<{ hadFocus: boolean }>();
  const [error, setError] = createSignal<AppletError>();

  const overrides: ScreenProps = {
    get width() {
      return view.size().width;
    },
    get height() {
      return view.size().height;
    },
    get pixelRatio() {
      return props.pixelRatio ?? view.pixelRatio();
    },
    ref(ref) {
      display.prepend(ref.element);
      onCleanup(() => ref.element.remove());
      setScreen(ref);
      if (typeof props.ref === "function") props.ref(ref);
    },
    onError(error) {
      setError(error);
      // The console has the stack, which the notice has no room for.
      if (props.onError) props.onError(error);
      else console.error(error);
    },
    onExit() {
      batch(() => {
        setExit({ hadFocus: holdsFocus(display) });
        setLaunch(undefined);
        setScreen(undefined);
      });
      props.onExit?.();
    },
  };
  createRenderEffect(() => {
    const how = launch();
    if (!how) return;
    const screenProps = mergeProps(props, overrides, how);
    createComponent(Screen, screenProps);
  });

  return {
    screen,
    exit,
    error,
    dismissError: () => setError(undefined),
    restart: () =>
      batch(() => {
        setError(undefined);
        setExit(undefined);
        setLaunch({ autofocus: holdsFocus(display) });
      }),
  };
}
