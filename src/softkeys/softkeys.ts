import { createComponent, createContext, useContext, type Accessor, type JSX } from "solid-js";
import type { ResponderEvent, SoftkeyPosition } from "../engine/events/events.js";
import { SOFTKEY_PLACES } from "../engine/runtime/platform.js";
import { flatten } from "../solid/children.js";
import { useOuter } from "../solid/contexts.js";
import { createGuard } from "../solid/guard.js";
import { responderOf } from "../solid/handle.js";
import { createMarker } from "../solid/marker.js";
import type { ResponderRef } from "../solid/responder-ref.js";
import { SOFTKEY_POSITIONS } from "./bar.js";
import { usePress } from "./submit.js";
import type { SoftkeyAction } from "./table.js";

/** A place in the bar, or a purpose for which the platform has a place. */
export type SoftkeySlot = SoftkeyPosition | "options" | "back";

const BarIsActive = createContext<Accessor<boolean>>(() => true);

export interface SoftkeyBarProps {
  /** Withdraws all its softkeys. A full-screen layer then shows no bar. Default: false. */
  hidden?: boolean;
  /** Withdraws all its softkeys. Default: false. */
  disabled?: boolean;
  /** Softkeys. */
  children?: JSX.Element;
}

/** Declares the softkeys of the layer that it stands in. The front layer's are shown and get the keys. */
export function SoftkeyBar(props: SoftkeyBarProps): JSX.Element {
  return [
    createMarker("SoftkeyBar", () => {
      const { hidden } = props;
      return (outer) => (hidden ? undefined : outer.tree.softkeys.add({ outer, action: undefined, age: 0 }));
    }),
    createComponent(BarIsActive.Provider, {
      value: () => !props.hidden && !props.disabled,
      get children() {
        return props.children;
      },
    }),
  ];
}

export interface SoftkeyProps {
  /** Which key: "left", "center" or "right", or by purpose "options" or "back". */
  slot: SoftkeySlot;
  /** What the key does. Without it a side key is blank, and the centre key only labels select. */
  onPress?: (event: ResponderEvent<"softkey">) => unknown;
  /** With "submit", it submits the Form around it. Default: "button". */
  type?: "submit" | "button";
  /** Shows only while no other key has its place, and acts only if no handler takes the key. Default: false. */
  fallback?: boolean;
  /** The layer in whose bar it shows, behind that layer's own keys. Default: the layer that it stands in. */
  layer?: ResponderRef;
  /** Withdraws the key: no label, no call. Default: false. */
  hidden?: boolean;
  /** Withdraws the key, like `hidden`. Default: false. */
  disabled?: boolean;
  /** Its label, as text. */
  children?: JSX.Element;
}

/** Labels one softkey and gives it its action, for as long as the responder around it is visible and enabled. */
export function Softkey(props: SoftkeyProps): JSX.Element {
  const { stage, softkeys } = useOuter("<Softkey>").tree;
  const barIsActive = useContext(BarIsActive);
  const guard = createGuard("Softkey");
  const press = usePress("Softkey", props);
  const age = ++softkeys.lastAge;

  function readAction(): SoftkeyAction | undefined {
    const { slot } = props;
    const acts = Boolean(props.onPress) || props.type === "submit";
    const position = slot === "options" || slot === "back" ? SOFTKEY_PLACES[stage.platform][slot] : slot;
    if (SOFTKEY_POSITIONS.indexOf(position) < 0) {
      throw new Error(
        `<Softkey> got slot=${JSON.stringify(slot)}. Give one of left, center, right, options, back.`,
      );
    }
    const label = flatten(props.children, refuseLabel)
      .map((part) => (typeof part === "string" ? part : refuseLabel()))
      .join("")
      .trim();
    if (props.hidden || props.disabled || !barIsActive() || !label || !(acts || position === "center"))
      return undefined;
    return {
      position,
      movable: position !== slot,
      isFallback: Boolean(props.fallback),
      label,
      press: acts ? (event) => guard(() => press(event)) : undefined,
    };
  }

  return createMarker("Softkey", () => {
    const action = readAction();
    const layer = responderOf(props.layer);
    return (outer) => action && softkeys.add({ outer: layer ?? outer, action, age: layer ? 0 : age });
  });
}

function refuseLabel(): never {
  throw new Error("<Softkey> takes only text as its label.");
}
