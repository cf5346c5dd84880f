import { attributeOf } from "./device.js";
import * as codes from "./event-codes.js";
import type { InputRecord } from "./input-records.js";
import { isLetter } from "./us-layout.js";
import { LONG_SIZE } from "./system.js";

/** The codes that a device can send, and its properties. */
export type Capabilities = Readonly<Record<"keys" | "relative" | "absolute" | "properties", Set<number>>>;

/** sysfs prints a set as `long`s in hexadecimal, the highest first. */
function bitsIn(text: string): Set<number> {
  const bits = new Set<number>();
  (text.match(/[\da-f]+/g) ?? []).reverse().forEach((word, index) => {
    for (let rest = BigInt(`0x${word}`), bit = index * LONG_SIZE * 8; rest > 0n; rest >>= 1n, bit++)
      if (rest & 1n) bits.add(bit);
  });
  return bits;
}

/** Reads them from sysfs, so that an unsuitable device is never opened. A stand-in starts with none. */
export function readCapabilities(sysfs: string | undefined): Capabilities {
  const read = (name: string) => bitsIn(sysfs ? attributeOf(sysfs, `device/${name}`) : "");
  return {
    keys: read("capabilities/key"),
    relative: read("capabilities/rel"),
    absolute: read("capabilities/abs"),
    properties: read("properties"),
  };
}

/** A file that stands in for a device has no sysfs entry, so its capabilities come from the records that it sends. */
export function addCapability({ keys, relative, absolute }: Capabilities, { type, code }: InputRecord): void {
  if (type === codes.EV_KEY) keys.add(code);
  if (type === codes.EV_REL) relative.add(code);
  if (type === codes.EV_ABS) absolute.add(code);
}

export function someKey({ keys }: Capabilities, test: (code: number) => boolean): boolean {
  for (const code of keys) if (test(code)) return true;
  return false;
}

export const hasLetters = (device: Capabilities): boolean => someKey(device, isLetter);

/** Whether the console may get its keys. That is assumed of a device that sysfs does not describe. */
export const reachesConsole = (device: Capabilities): boolean =>
  someKey(device, (code) => code < codes.BTN_MISC) ||
  device.keys.size + device.relative.size + device.absolute.size === 0;

export const isHat = (axis: number): boolean => axis >= codes.ABS_HAT0X && axis <= codes.ABS_HAT3Y;

export const isMouse = ({ keys, relative }: Capabilities): boolean =>
  relative.has(codes.REL_X) && relative.has(codes.REL_Y) && keys.has(codes.BTN_LEFT);

/** Whether a relative axis counts steps. The axes above REL_MISC repeat a wheel's steps in finer units. */
export const isStepAxis = (device: Capabilities, axis: number): boolean =>
  isMouse(device) ? axis === codes.REL_WHEEL || axis === codes.REL_DIAL : axis <= codes.REL_MISC;

/** What a device's absolute axes are, hats aside. Those of a sensor or a touchpad are ignored. */
export function absoluteRole({
  keys,
  absolute,
  properties,
}: Capabilities): "touch" | "stick" | "encoder" | undefined {
  const isTouchpad =
    !properties.has(codes.INPUT_PROP_DIRECT) &&
    keys.has(codes.BTN_TOOL_FINGER) &&
    properties.has(codes.INPUT_PROP_POINTER);
  if (isTouchpad || properties.has(codes.INPUT_PROP_ACCELEROMETER)) return undefined;
  if (absolute.has(codes.ABS_MT_POSITION_X)) return "touch";
  if (absolute.has(codes.ABS_X) && absolute.has(codes.ABS_Y)) {
    if (keys.has(codes.BTN_TOUCH) || keys.has(codes.BTN_LEFT)) return "touch";
    // Older drivers of accelerometers do not set the property.
    return keys.size === 0 && absolute.has(codes.ABS_Z) ? undefined : "stick";
  }
  const [only] = absolute;
  return absolute.size === 1 && only !== undefined && only <= codes.ABS_WHEEL ? "encoder" : undefined;
}

/** Whether a device has anything to steer an applet with. `isUsed` says that of a key. */
export function isSuitable(device: Capabilities, isUsed: (code: number) => boolean): boolean {
  return (
    absoluteRole(device) !== undefined ||
    [...device.absolute].some(isHat) ||
    [...device.relative].some((axis) => isStepAxis(device, axis)) ||
    someKey(device, isUsed)
  );
}
