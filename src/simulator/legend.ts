import { createRenderEffect } from "solid-js";
import type { Key } from "../engine/events/keys.js";
import { element } from "./element.js";
import { NUMBER_KEYS } from "./key-faces.js";
import type { Keyboard } from "./keyboard.js";

const ROWS: readonly (readonly [string, readonly Key[]])[] = [
  ["Move", ["up", "down", "left", "right"]],
  ["Select", ["select"]],
  ["Clear", ["clear"]],
  ["Left softkey", ["soft-left"]],
  ["Right softkey", ["soft-right"]],
  ["Number keys", NUMBER_KEYS.map((face) => face.key)],
  ["Call", ["call"]],
  ["End", ["end"]],
  ["Volume", ["volume-up", "volume-down"]],
];

const DIGITS = Array.from("0123456789");
const ARROWS = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"];
/** The keys of the default keymap that a computer has. */
const COMPUTER_KEYS = [...ARROWS, "Enter", "Backspace", "Escape", "F1", "F2", ...DIGITS, "*", "#"];

const CAPS = new Map([
  ["ArrowUp", "↑"],
  ["ArrowDown", "↓"],
  ["ArrowLeft", "←"],
  ["ArrowRight", "→"],
  ["Escape", "Esc"],
  [" ", "Space"],
]);

function capsOf(hostKeys: readonly string[]): string[] {
  const caps = hostKeys.map((hostKey) => CAPS.get(hostKey) ?? hostKey);
  const hasAllDigits = DIGITS.every((digit) => caps.includes(digit));
  return hasAllDigits ? ["0–9", ...caps.filter((cap) => !DIGITS.includes(cap))] : caps;
}

/** Lists which key of the computer's keyboard presses each key of the handset. */
export function legend(keyboard: Keyboard): HTMLElement {
  const list = element("dl", { class: "srs-legend" });
  createRenderEffect(() => {
    const hostKeys = Array.from(new Set([...COMPUTER_KEYS, ...keyboard.remapped()]));
    const rows = ROWS.flatMap(([name, keys]) => {
      const caps = capsOf(hostKeys.filter((hostKey) => keys.some((key) => key === keyboard.keyFor(hostKey))));
      if (caps.length === 0) return [];
      const ways = element("dd", {}, ...caps.map((cap) => element("kbd", {}, cap)));
      return [element("div", {}, element("dt", {}, name), ways)];
    });
    list.replaceChildren(...rows);
  });
  return list;
}
