import { KEYS } from "../../../src/engine/events/keys.js";

/** Weighted so that the monkey gets deep into an applet before it backs out. */
const KEYPAD_KEYS = [
  ...KEYS,
  ...Array(9).fill("down"),
  ...Array(7).fill("select"),
  ...Array(2).fill(["up", "left", "right", "soft-left", "soft-right", "clear"]).flat(),
];
const ENCODER_KEYS = ["up", "down", "down", "down", "select", "select"];
const TEXTS = ["a", "Two words", "12:30", "مرحبا", "नमस्ते", "👍🏽", "\n"];

/** Seeds take these in turn. */
export const DEVICES = [
  { name: "KaiOS handset", platform: "kaios" },
  { name: "panel with an encoder and touch", hasEncoder: true, hasPointer: true },
  { name: "handset" },
  { name: "handset with a pointer", hasPointer: true },
  { name: "Cloud Phone handset", platform: "cloud-phone" },
  { name: "panel with an encoder", hasEncoder: true },
  { name: "handset with animation", hasMotion: true },
];

/** Returns the function that presses one key, and now and then first types, holds a key or makes a gesture. */
export function createInput(applet, device, { texts = [], favourites }, { dice, count }) {
  const { below, oneIn, pick } = dice;
  const keys = device.hasEncoder ? ENCODER_KEYS : KEYPAD_KEYS;

  function point() {
    const { width, height } = applet.application.tree.root.bounds;
    return { x: below(width), y: below(height) };
  }
  function dragAcrossKey() {
    applet.pointerDown(point());
    applet.pointerMove(point());
    applet.press(pick(keys));
    applet.pointerMove(point());
    applet.pointerUp({ cancel: oneIn(2) });
  }
  const gestures = [
    ...Array(8).fill(["taps", () => applet.tap(point())]),
    ...Array(2).fill(["drags", () => applet.drag(point(), point())]),
    ...Array(2).fill(["turns of the wheel", () => applet.wheel(point(), below(400) - 200)]),
    ["long presses", () => applet.tap(point(), { hold: below(900) })],
    ["drags with a key in the middle", dragAcrossKey],
  ];

  /** A screen reader activates an element without moving to it first. */
  function clickFavourite() {
    const item = [...applet.handle.element.querySelectorAll("[role=menuitem]")].find(
      (each) => favourites.test(each.textContent) && !each.closest("[aria-hidden], [inert], [hidden]"),
    );
    if (!item) return;
    count("clicks by a screen reader");
    item.click();
  }

  return function pressKey() {
    if (favourites && oneIn(10)) clickFavourite();
    if (applet.application.focus.path.at(-1).props.textInput && oneIn(6)) {
      count("texts typed");
      applet.type(pick(texts.length > 0 && oneIn(2) ? texts : TEXTS));
    }
    if (device.hasPointer && oneIn(4)) {
      const [name, gesture] = pick(gestures);
      count(`pointer: ${name}`);
      gesture();
    }
    // Holding an encoder's button is its only way back.
    if (oneIn(device.hasEncoder ? 25 : 200)) {
      count(device.hasEncoder ? "encoder: long presses" : "keys held");
      if (device.hasEncoder) applet.hold("select");
      else applet.hold(pick(keys), below(900));
    }
    count("keys");
    if (device.hasEncoder) count("encoder: turns and presses");
    const { keypad, probe } = applet.application;
    let isHeard = false;
    probe.onKeyDown = () => (isHeard = true);
    // On a slow handset, several keys may come between two frames.
    if (oneIn(4)) applet.press(pick(keys));
    else keypad.tap(pick(keys));
    if (isHeard) return;
    // A dialog that has opened by itself ignores keys until the user pauses.
    count("keys ignored by a new dialog or a closing applet");
    if (oneIn(2)) applet.advance(1000);
  };
}
