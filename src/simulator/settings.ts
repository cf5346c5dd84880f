import {
  createMemo,
  createRenderEffect,
  createSignal,
  on,
  untrack,
  useContext,
  type Accessor,
} from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { Overrides } from "../theme/overrides.js";
import { ThemeChoiceContext } from "../theme/screen-look.js";
import { usualHeight, type NavigationMode, type Platform } from "../engine/runtime/platform.js";

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The simulator's settings. They start from the props, and the panel changes them. */
export interface Settings {
  readonly platform: Accessor<Platform>;
  readonly setPlatform: (platform: Platform) => void;
  readonly navigation: Accessor<NavigationMode>;
  readonly setNavigation: (navigation: NavigationMode) => void;
  /** The handset's setting for large text. */
  readonly largeText: Accessor<boolean>;
  readonly setLargeText: (largeText: boolean) => void;
  readonly overrides: Accessor<Overrides>;
  readonly setOverrides: (overrides: Overrides) => void;
  readonly size: Accessor<Size>;
  readonly setSize: (size: Size) => void;
  readonly zoom: Accessor<number>;
  readonly setZoom: (zoom: number) => void;
  /** The zoom, or less where the window is too narrow for it. */
  readonly scale: Accessor<number>;
  /** The ratio that keeps the canvas sharp at that scale. */
  readonly pixelRatio: Accessor<number>;
}

/** The handset is as wide as its screen or its keypad, plus its body, its volume keys and a margin. */
const KEYPAD_WIDTH = 240;
const BODY_WIDTH = 72;

/** A value that can be set, and goes back to its source whenever that changes. */
export function createOverridable<Value>(source: Accessor<Value>): [Accessor<Value>, (value: Value) => void] {
  const given = createMemo(source);
  const [value, setValue] = createSignal(untrack(given));
  createRenderEffect(on(given, (latest) => setValue(() => latest)));
  return [value, (chosen) => setValue(() => chosen)];
}

function checkedZoom(zoom: number): number {
  if (zoom > 0 && isFinite(zoom)) return zoom;
  throw new Error(`<Simulator> got zoom={${zoom}}. Give a number above 0, such as 1.5.`);
}

type SettingsProps = Partial<
  Size & { zoom: number; platform: Platform; navigation: NavigationMode; largeText: boolean }
>;

export function createSettings(props: SettingsProps): Settings {
  const [platform, setPlatform] = createOverridable(() => props.platform ?? "browser");
  const [navigation, setNavigation] = createOverridable(() => props.navigation ?? "spatial");
  const outer = useContext(ThemeChoiceContext);
  const [largeText, setLargeText] = createOverridable(() => props.largeText ?? outer().largeText);
  const [overrides, setOverrides] = createSignal<Overrides>({});
  const width = createMemo(() => props.width ?? 240);
  const height = createMemo(() => props.height ?? usualHeight(platform()));
  const [size, setSize] = createOverridable<Size>(() => ({ width: width(), height: height() }));
  const [zoom, setZoom] = createOverridable(() => checkedZoom(props.zoom ?? 1));

  // jsdom has no layout, and reports a width of 0.
  const measureWindow = () => ({
    width: document.documentElement.clientWidth || Infinity,
    density: devicePixelRatio,
  });
  const [viewport, setViewport] = createSignal(measureWindow());
  listen(window, "resize", () => setViewport(measureWindow()));

  const scale = createMemo(() =>
    Math.min(zoom(), viewport().width / (Math.max(KEYPAD_WIDTH, size().width) + BODY_WIDTH)),
  );
  const pixelRatio = () => scale() * viewport().density;
  return {
    platform,
    setPlatform,
    navigation,
    setNavigation,
    largeText,
    setLargeText,
    overrides,
    setOverrides,
    size,
    setSize,
    zoom,
    setZoom,
    scale,
    pixelRatio,
  };
}
