import {
  batch,
  createComponent,
  createRenderEffect,
  createSignal,
  mergeProps,
  on,
  onCleanup,
  untrack,
  useContext,
  type Accessor,
  type JSX,
} from "solid-js";
import { Screen, ScreenRig, type ScreenProps, type ScreenRef } from "../hosts/dom/screen.js";
import type { Mirror } from "../hosts/dom/mirror.js";
import { PointerProvider } from "../input/pointer/provider.js";
import type { Application } from "../engine/runtime/application.js";
import { DeviceContext, type DeviceServices } from "../services/device/provider.js";
import { provide } from "../solid/internals.js";
import { OverrideProvider } from "../theme/overrides.js";
import { ThemeProvider } from "../theme/theme-provider.js";
import type { AppletError } from "../engine/tree/errors.js";
import { holdsFocus } from "./focus.js";
import type { Settings } from "./settings.js";

/** Puts providers around a Screen. */
type ScreenWrapper = (screen: () => JSX.Element) => JSX.Element;

/** The state of the applet in the simulator: whether it runs or has exited, and its latest error. */
export interface AppletRun {
  /** Undefined once the applet has exited. */
  readonly screen: Accessor<ScreenRef | undefined>;
  /** The engine of the latest start. */
  readonly application: Accessor<Application | undefined>;
  /** Set from the applet's exit until its next start. */
  readonly exit: Accessor<{ readonly hadFocus: boolean } | undefined>;
  /** The latest error, until it is dismissed. */
  readonly error: Accessor<AppletError | undefined>;
  readonly dismissError: () => void;
  /** Starts the applet afresh. It gets the keyboard if the display has it. */
  readonly restart: () => void;
  /** Like `restart`, with providers that hold for this and all later starts. Returns the function that restarts it without them. */
  readonly restartWithin: (wrapper: ScreenWrapper) => () => void;
}

/** Keeps a Screen in `display` while the applet runs. */
export function createAppletRun(
  props: ScreenProps,
  settings: Settings,
  display: HTMLElement,
  services: DeviceServices,
): AppletRun {
  const [launch, setLaunch] = createSignal<{ autofocus?: boolean } | undefined>({});
  const [application, setApplication] = createSignal<Application>();
  const [screen, setScreen] = createSignal<ScreenRef>();
  const [exit, setExit] = createSignal<{ hadFocus: boolean }>();
  const [error, setError] = createSignal<AppletError>();
  let wrapper: ScreenWrapper | undefined;

  const overrides: ScreenProps = {
    get platform() {
      return settings.platform();
    },
    get navigation() {
      return settings.navigation();
    },
    get children() {
      return createComponent(PointerProvider, {
        get children() {
          return createComponent(OverrideProvider, {
            get overrides() {
              return settings.overrides();
            },
            get children() {
              return props.children;
            },
          });
        },
      });
    },
    get width() {
      return settings.size().width;
    },
    get height() {
      return settings.size().height;
    },
    get pixelRatio() {
      return props.pixelRatio ?? settings.pixelRatio();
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

  function riggedScreen(screenProps: ScreenProps): JSX.Element {
    const rig = useContext(ScreenRig);
    function setUp(created: Application, mirror: Mirror): void {
      rig.setUp?.(created, mirror);
      setApplication(created);
    }
    return createComponent(ScreenRig.Provider, {
      value: { ...rig, setUp },
      get children() {
        return createComponent(ThemeProvider, {
          get largeText() {
            return settings.largeText();
          },
          get children() {
            return createComponent(Screen, screenProps);
          },
        });
      },
    });
  }

  createRenderEffect(() => {
    const how = launch();
    if (!how) return;
    provide(DeviceContext, services);
    const screenProps = mergeProps(props, overrides, { autofocus: how.autofocus });
    const create = () => riggedScreen(screenProps);
    // The wrapper changes its owner's context, so it gets an effect of its own.
    createRenderEffect(() => void untrack(() => (wrapper ? wrapper(create) : create())));
  });

  const start = () =>
    batch(() => {
      setError(undefined);
      setExit(undefined);
      setLaunch({ autofocus: holdsFocus(display) });
    });

  // A Screen reads these props only once, so a change restarts the applet.
  createRenderEffect(on([settings.platform, settings.navigation], () => start(), { defer: true }));

  return {
    screen,
    application,
    exit,
    error,
    dismissError: () => setError(undefined),
    restart: start,
    restartWithin(wanted) {
      wrapper = wanted;
      start();
      return () => {
        wrapper = undefined;
        // This waits, because the whole simulator may be unmounting, and then there is nothing to restart.
        queueMicrotask(() => wrapper ?? start());
      };
    },
  };
}
