import { splitProps } from "solid-js";
import type { ControlProps, StateStyle } from "../../src/index.js";
import { mayHave } from "../behaviours/may-have.js";

const BOX_STYLES = [
  "background",
  "color",
  "radius",
  "borderColor",
  "borderWidth",
  "bevel",
  "shadow",
] as const;
const STATE_STYLES = ["focusedStyle", "pressedStyle", "selectedStyle", "disabledStyle"] as const;

/** Splits a field's props into those that style its box, and the rest, which apply to its caption and error too. */
export function splitBoxProps(props: ControlProps): readonly [box: object | undefined, rest: object] {
  if (!mayHave(props, ...BOX_STYLES, ...STATE_STYLES)) return [undefined, props];
  const [box, states, rest] = splitProps(props, BOX_STYLES, STATE_STYLES);

  function statesOf(part: 0 | 1): object {
    const styles = {};
    for (const name of STATE_STYLES) {
      const get = (): StateStyle | undefined =>
        states[name] && splitProps({ ...states[name] }, BOX_STYLES)[part];
      Object.defineProperty(styles, name, { enumerable: true, get });
    }
    return styles;
  }

  return [
    [box, statesOf(0)],
    [rest, statesOf(1)],
  ];
}
