import { checkedKey } from "../../hosts/node/controls.js";
import type { RunningApplet } from "../../hosts/node/running-applet.js";
import { itemsOf, matched } from "./flags.js";

export type Step = (applet: RunningApplet) => Promise<void>;

/** Longer than a key takes to count as held. */
const HOLD_TIME = 600;

function decoded(step: string): string {
  try {
    return decodeURIComponent(step.slice("type:".length));
  } catch (cause) {
    throw new Error(`--keys got "${step}". Write % as %25, a space as %20 and a comma as %2C.`, { cause });
  }
}

function parseStep(text: string): Step {
  const numbers = (pattern: RegExp, example: string) => matched("keys", text, pattern, example).map(Number);
  if (text.startsWith("tap:")) {
    const [x = 0, y = 0] = numbers(/^tap:(\d+):(\d+)$/, "tap:120:40");
    return (applet) => applet.tap({ x, y });
  }
  if (text.startsWith("drag:")) {
    const [x = 0, y = 0, toX = 0, toY = 0] = numbers(/^drag:(\d+):(\d+):(\d+):(\d+)$/, "drag:120:200:120:40");
    return (applet) => applet.drag({ x, y }, { x: toX, y: toY });
  }
  if (text.startsWith("type:")) {
    const typed = decoded(text);
    return (applet) => applet.type(typed);
  }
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

/** What `--keys` asks for. */
export const parseSteps = (lists?: readonly string[]): Step[] => itemsOf(lists).map(parseStep);
