import { createSignal, type JSX } from "solid-js";
import { componentOf, type Responder } from "../engine/tree/responder.js";
import { useWords } from "../theme/locale.js";
import { LEFT_ICON, RIGHT_ICON, type ScreenKey } from "./key-cap.js";
import { KeyRing } from "./key-ring.js";
import { sendKey } from "./send-key.js";
import { arrowsOf } from "./stops.js";
import { createTextKeys } from "./text-keys.js";
import { KEYPAD_WORDS } from "./words.js";

/** What up, down and select do in a control that has been entered, and the keys that show it. */
export interface Entered {
  turn(by: 1 | -1): void;
  select(): void;
  readonly view: JSX.Element;
}

/** Up and down choose a key, and select presses it. It starts on Done, so that a second select leaves. */
export function enterText(field: Responder, leave: () => void): Entered {
  const { characters, commands } = createTextKeys(field, leave);
  const keys = (): ScreenKey[] => [...commands(), ...characters()];
  const [current, setCurrent] = createSignal(commands().length - 1);
  return {
    turn: (by) => setCurrent((current() + by + keys().length) % keys().length),
    select: () => keys()[current()]?.press(),
    view: <KeyRing keys={keys()} current={current()} />,
  };
}

/** Up and down stand for a pair of arrows. A control that needs all four gets left and right first. */
export function enterControl(stop: Responder, leave: () => void): Entered {
  const word = useWords(KEYPAD_WORDS);
  const arrows = arrowsOf(stop);
  const [isVertical, setVertical] = createSignal(arrows === "vertical");

  function turn(by: 1 | -1): void {
    const sideways = by > 0 === Boolean(stop.props.rightToLeft) ? "left" : "right";
    const key = isVertical() ? (by > 0 ? "down" : "up") : sideways;
    if (!sendKey(componentOf(stop), key)) stop.tree.stage.application.navigation.move(stop, key);
  }

  function select(): void {
    if (arrows === "both" && !isVertical()) return void setVertical(true);
    leave();
    sendKey(componentOf(stop), "select");
  }

  const keys = (): ScreenKey[] => [
    { label: word("keypadLeft"), icon: isVertical() ? "M5 15l7-7 7 7" : LEFT_ICON, press: () => turn(-1) },
    { label: word("keypadDone"), press: select },
    { label: word("keypadRight"), icon: isVertical() ? "M5 9l7 7 7-7" : RIGHT_ICON, press: () => turn(1) },
  ];
  return { turn, select, view: <KeyRing keys={keys()} current={1} /> };
}
