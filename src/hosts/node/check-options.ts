import { checkOptions } from "../../engine/runtime/options.js";
import type { InputOptions } from "./linux/input-options.js";
import { checkKeyCodes } from "./linux/key-codes.js";
import { ROTATIONS } from "./panel.js";
import type { StartOptions } from "./running-applet.js";

const isOptional = (value: unknown, type: string) => value === undefined || typeof value === type;

const isDevice = (device: unknown) =>
  typeof device === "object" && device !== null && isOptional((device as { path?: unknown }).path, "string");

const isRange = (range: unknown) =>
  range === undefined ||
  (Array.isArray(range) && range.length === 2 && range.every(Number.isFinite) && range[0] !== range[1]);

function demand(rules: readonly (readonly [holds: boolean, wanted: string])[]): void {
  for (const [holds, wanted] of rules) if (!holds) throw new TypeError(`startApplet() takes ${wanted}.`);
}

function checkInput(input: InputOptions): void {
  checkOptions("startApplet()'s input", input, "path keyCodes reverse touch recordSize");
  checkOptions("startApplet()'s touch", input.touch, "swapXY invertX invertY rangeX rangeY");
  checkKeyCodes(input.keyCodes);
  const { swapXY, invertX, invertY, rangeX, rangeY } = input.touch ?? {};
  demand([
    [
      [input.reverse, swapXY, invertX, invertY].every((each) => isOptional(each, "boolean")),
      "true or false for reverse, swapXY, invertX and invertY",
    ],
    [isRange(rangeX) && isRange(rangeY), "a touch panel's range such as [200, 3900]"],
  ]);
}

/** Refuses what is wrong before any device is opened. */
export function checkStart(applet: unknown, options: StartOptions): void {
  checkOptions(
    "startApplet()",
    options,
    "width height pixelRatio platform navigation framebuffer rotation onFrame pixelFormat inputs grab args storage downloads root clock onError",
  );
  const { clock = "real", storage, framebuffer, rotation = 0, inputs = [] } = options;
  demand([
    [typeof applet === "function", "a function, as in startApplet(() => <App />)"],
    [["real", "manual"].includes(clock), 'the clock "real" or "manual"'],
    [!storage || typeof storage.write === "function", "a storage such as createFileStorage(folder)"],
    [!framebuffer || isDevice(framebuffer), 'a framebuffer such as { path: "/dev/fb1" }, or {} to find one'],
    [ROTATIONS.includes(rotation), "the rotation 0, 90, 180 or 270"],
    [isOptional(options.onFrame, "function"), "a function for onFrame"],
    [isOptional(options.grab, "boolean"), "true or false for grab"],
    [
      inputs === "auto" || (Array.isArray(inputs) && inputs.every(isDevice)),
      'inputs such as [{ path: "/dev/input/event0" }], or "auto"',
    ],
  ]);
  checkOptions("startApplet()'s framebuffer", framebuffer, "path format stride");
  if (inputs !== "auto") inputs.forEach(checkInput);
}
