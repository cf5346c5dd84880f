import {
  children,
  createComponent,
  createContext,
  createMemo,
  useContext,
  type Accessor,
  type JSX,
} from "solid-js";
import type { ResponderEvent, SoftkeyPosition } from "../events/events.js";
import { createMarker } from "./marker.js";
import { SOFTKEY_PLACES } from "./platform.js";
import { createGuard } from "./reactivity.js";
import type { Scope } from "./scope.js";
import { SOFTKEY_POSITIONS, type SoftkeyAction } from "./softkey-table.js";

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
    createMarker("SoftkeyBar", ({ stage, layer, ref }) =>
      stage.softkeys.addBar(layer, () => !props.hidden && ref.visible),
    ),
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
  /** Withdraws the key: no label, no call. Default: false. */
  hidden?: boolean;
  /** Withdraws the key, like `hidden`. Default: false. */
  disabled?: boolean;
  /** Its label, as text. */
  children?: JSX.Element;
}

/** Labels one softkey and gives it its action, for as long as the responder around it is visible and enabled. */
export function Softkey(props: SoftkeyProps): JSX.Element {
  return createMarker("Softkey", (scope) => register(props, scope));
}

function register(props: SoftkeyProps, { stage, layer, depth, ref, responder }: Scope): void {
  const barIsActive = useContext(BarIsActive);
  const guard = createGuard(responder, "Softkey");
  const parts = children(() => props.children);

  const label = createMemo(() => {
    const texts = parts.toArray().map((part) => {
      if (typeof part === "object" && part) throw new Error("<Softkey> takes only text as its label.");
      return typeof part === "boolean" ? "" : (part ?? "");
    });
    return texts.join("").trim();
  });

  const action = createMemo((): SoftkeyAction | undefined => {
    const { slot, onPress } = props;
    const position = slot === "options" || slot === "back" ? SOFTKEY_PLACES[stage.platform][slot] : slot;
    if (SOFTKEY_POSITIONS.indexOf(position) < 0) {
      throw new Error(
        `<Softkey> got slot=${JSON.stringify(slot)}. Give one of left, center, right, options, back.`,
      );
    }
    if (props.hidden || props.disabled || !barIsActive() || !ref.visible || !ref.enabled || !label())
      return undefined;
    if (!onPress) return position === "center" ? { position, label: label() } : undefined;
    const movable = position !== slot;
    return { position, movable, label: label(), press: (event) => guard(() => onPress(event)) };
  });

  stage.softkeys.add({ layer, depth, action });
}
