import { setTimeout } from "node:timers/promises";

const TAP_INTERVAL = 50;
const REPEAT_INTERVAL = 33;
const KEY_CODES = { ArrowUp: 38, ArrowDown: 40, Enter: 13 };

/** Sends keys through the DevTools protocol, so that the page gets trusted events: as taps, or as one key's repeats. `afterDown` is awaited after each goes down. */
export async function sendKeys(session, keys, isHeld, afterDown) {
  const start = performance.now();
  const until = (time) => setTimeout(Math.max(0, start + time - performance.now()));
  const send = (type, key, autoRepeat = false) =>
    session.send("Input.dispatchKeyEvent", {
      type,
      key,
      code: key,
      windowsVirtualKeyCode: KEY_CODES[key],
      autoRepeat,
    });
  const interval = isHeld ? REPEAT_INTERVAL : TAP_INTERVAL;
  for (const [index, key] of keys.entries()) {
    await send("rawKeyDown", key, isHeld && index > 0);
    await afterDown?.();
    if (!isHeld || index === keys.length - 1) {
      await until((index + 0.5) * interval);
      await send("keyUp", key);
    }
    await until((index + 1) * interval);
  }
  // For the frame that the last release asks for.
  await setTimeout(TAP_INTERVAL);
}
