import { nextTick } from "node:process";
import { setImmediate } from "node:timers/promises";
import { isKey, KEYS, type Key } from "../engine/events/keys.js";
import { checkOptions } from "../engine/runtime/options.js";
import { childrenOf, Tier } from "../engine/tree/responder.js";
import type { Harness } from "./harness.js";
import { requireCanvas } from "./canvas.js";
import { OVERRIDES } from "./options.js";
import { vitest } from "./peers.js";
import { createPointerDriver } from "./pointer.js";
import type { AppletDriver } from "./rendered-applet.js";
import { typeByIme, typeByMultiTap } from "./typing.js";

/** How long a key is down for a long press, in milliseconds. */
export const HOLD_TIME = 500;
const REPEAT_TIME = 100;
/** Work comes in chains: storage answers, the applet then loads a picture, and the picture then starts a task. */
const SETTLE_ROUNDS = 3;

function checked(key: Key): Key {
  if (isKey(key)) return key;
  throw new Error(`${JSON.stringify(key)} is no key of the handset. Use one of: ${KEYS.join(" ")}.`);
}

function softkeysOf(harness: Harness): string[] {
  const bar = childrenOf(harness.application().tree.root).find(
    (layer) => layer.layer?.tier === Tier.softkeys,
  );
  return bar?.visible ? childrenOf(bar).map((label) => label.content?.text ?? "") : [];
}

/** Paints pending changes and returns the canvas. If no canvas is installed, the error names `purpose`. */
function paintedContext(harness: Harness, purpose: string): CanvasRenderingContext2D {
  requireCanvas(purpose);
  harness.act();
  return (harness.surface as NonNullable<Harness["surface"]>).context;
}

export function createDriver(harness: Harness): AppletDriver {
  const { act, clock, screen } = harness;
  const read = (purpose: string, x = 0, y = 0, size?: number) => {
    const context = paintedContext(harness, purpose);
    const { width, height } = context.canvas;
    if (size && !(x >= 0 && x < width && y >= 0 && y < height))
      throw new Error(`${purpose} got ${x}, ${y}, which is off the screen of ${width}×${height} pixels.`);
    return Buffer.from(context.getImageData(x, y, size ?? width, size ?? height).data);
  };
  const driver: AppletDriver = {
    ...createPointerDriver(harness),
    keyDown: (key, options) => act(() => screen().keyDown(checked(key), options)),
    keyUp: (key, options) => act(() => screen().keyUp(checked(key), options)),
    press(...keys) {
      for (const key of keys) act(() => harness.application().keypad.tap(checked(key)));
    },
    hold(key, time = HOLD_TIME) {
      driver.keyDown(key);
      driver.advance(Math.min(time, HOLD_TIME));
      for (let left = time - HOLD_TIME; left > 0; left -= REPEAT_TIME) {
        driver.keyDown(key, { repeat: true });
        driver.advance(Math.min(left, REPEAT_TIME));
      }
      driver.keyUp(key);
    },
    type(text, options) {
      checkOptions("type()", options, "by");
      act(() =>
        (options?.by ?? "ime") === "ime"
          ? typeByIme(harness.application(), text)
          : typeByMultiTap(harness.application(), text, driver.advance),
      );
    },
    advance: (time) => act(() => clock.advance(time)),
    async settle(options) {
      checkOptions("settle()", options, "promisesOnly");
      for (let round = 0; round < SETTLE_ROUNDS; round++) {
        // The next tick comes after every pending promise, but before any file has been read.
        if (options?.promisesOnly) await new Promise(nextTick);
        else {
          await setImmediate();
          if (round === 0) await vitest.vi.dynamicImportSettled();
          await harness.decoder.done();
        }
        driver.advance(0);
      }
    },
    async respond(...answer) {
      // The applet may have to await something before it sends the request.
      await setImmediate();
      harness.requests.respond(...answer);
      await driver.settle();
    },
    suspend: (reason = "call") => act(() => screen().suspend(reason)),
    resume: (reason = "call") => act(() => screen().resume(reason)),
    resize: (width, height) => act(() => harness.setSize({ width, height })),
    flip: (open) => act(() => screen().flip(open)),
    setLargeText: (largeText) => act(() => harness.change({ largeText })),
    setOverrides(overrides) {
      checkOptions("setOverrides()", overrides, OVERRIDES);
      act(() => harness.change({ overrides }));
    },
    restart(options) {
      checkOptions("restart()", options, "platform navigation");
      act(() => harness.restart(options));
    },

    softkeys: () => softkeysOf(harness),
    repainted() {
      paintedContext(harness, "repainted()");
      return harness.repainted.splice(0);
    },
    pending() {
      act();
      return clock.pending();
    },
    text: harness.picture,
    colorAt: (x, y) => `#${read("colorAt()", x, y, 1).toString("hex", 0, 3)}`,
    pixels: () => read("pixels()"),
    png: () =>
      (paintedContext(harness, "png()").canvas as unknown as { toBuffer(type: string): Buffer }).toBuffer(
        "image/png",
      ),
    storage: harness.storage,
    device: harness.device,
  };
  return driver;
}
