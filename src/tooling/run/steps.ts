import { checkedKey } from "../../hosts/node/controls.js";
import type { RunningApplet } from "../../hosts/node/running-applet.js";

export type Step = (applet: RunningApplet) => Promise<void>;

/** Longer than a key takes to count as held. */
const HOLD_TIME = 600;

function parseStep(text: string): Step {
  if (text.startsWith("wait:")) {
    if (!/^wait:\d{1,9}$/.test(text))
      throw new Error(`--keys got "${text}". Give milliseconds, as in wait:500.`);
    return (applet) => applet.wait(Number(text.slice("wait:".length)));
  }
  const key = checkedKey(text.replace(/^hold:/, ""));
  if (key === text) return (applet) => applet.press(key);
  return async (applet) => {
    applet.keyDown(key);
    await applet.wait(HOLD_TIME);
    applet.keyUp(key);
    await applet.wait(0);
  };
}

export const itemsOf = (lists: readonly string[] = []): string[] =>
  lists.flatMap((list) => list.split(/[,\s]+/)).filter(Boolean);

/** What `--keys` asks for. */
export const parseSteps = (lists?: readonly string[]): Step[] => itemsOf(lists).map(parseStep);
