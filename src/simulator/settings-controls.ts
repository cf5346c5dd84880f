import type { NavigationMode, Platform } from "../engine/runtime/platform.js";
import { button } from "./button.js";
import { element } from "./element.js";
import type { Settings } from "./settings.js";

const SIZES = [
  { width: 240, height: 320 },
  { width: 240, height: 294 },
  { width: 320, height: 240 },
  { width: 128, height: 160 },
  { width: 128, height: 64 },
].map((size) => [size, `${size.width}×${size.height}`] as const);
const ZOOMS = [1, 1.5, 2, 3].map((zoom) => [zoom, `${zoom}×`] as const);
const PLATFORMS: readonly (readonly [Platform, string])[] = [
  ["browser", "Browser"],
  ["kaios", "KaiOS"],
  ["cloud-phone", "Cloud Phone"],
];
const NAVIGATIONS: readonly (readonly [NavigationMode, string])[] = [
  ["spatial", "Arrows"],
  ["linear", "Encoder"],
];

/** A row of buttons, one for each value of a setting. */
function choiceRow<Value>(
  className: string,
  choices: readonly (readonly [Value, string])[],
  choose: (value: Value) => void,
  isChosen: (value: Value) => boolean,
): HTMLElement {
  const buttons = choices.map(([value, label]) =>
    button(
      label,
      () => choose(value),
      () => isChosen(value),
    ),
  );
  return element("div", { class: `srs-choices ${className}` }, ...buttons);
}

export const platformControl = ({ platform, setPlatform }: Settings): HTMLElement =>
  choiceRow("srs-platforms", PLATFORMS, setPlatform, (each) => each === platform());

export const navigationControl = ({ navigation, setNavigation }: Settings): HTMLElement =>
  choiceRow("", NAVIGATIONS, setNavigation, (each) => each === navigation());

export const sizeControl = ({ size, setSize }: Settings): HTMLElement =>
  choiceRow(
    "srs-sizes",
    SIZES,
    setSize,
    ({ width, height }) => width === size().width && height === size().height,
  );

export const zoomControl = ({ zoom, setZoom }: Settings): HTMLElement =>
  choiceRow("", ZOOMS, setZoom, (each) => each === zoom());
