import { closeSync, constants, readSync } from "node:fs";
import type { Cancel } from "../../../engine/runtime/host.js";
import { codeOf } from "../../../services/errors.js";
import type { Axis } from "./axes.js";
import { addCapability, reachesConsole, type Capabilities } from "./capabilities.js";
import { deviceError, openDevice, type DeviceNode, type Warn } from "./device.js";
import { grabDevice, type Grab } from "./grab.js";
import { createInputEvents, type InputTarget } from "./input-events.js";
import type { InputOptions } from "./input-options.js";
import { createRecordReader } from "./input-records.js";
import { INSTALL_KOFFI, loadLibc, type Libc } from "./libc.js";

export interface InputEnvironment extends InputTarget {
  readonly grab: boolean;
  readonly warn: Warn;
}

export type Input = ReturnType<typeof openInput>;

const EVIOCGABS = 0x80184540;
/** How often a stand-in is read, and a device where koffi is missing. */
const POLL_INTERVAL = 16;
const READ_SIZE = 4800;

function poll(read: () => void): Cancel {
  const timer = setInterval(read, POLL_INTERVAL);
  return () => clearInterval(timer);
}

/** For a device that may have been unplugged, which its next read will show. */
function unlessGone<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === "ENODEV") return undefined;
    throw error;
  }
}

function readAxis({ ioctl }: Libc, descriptor: number, code: number): Axis {
  const info = new Int32Array(6);
  ioctl(descriptor, EVIOCGABS + code, info);
  const [value = 0, min = 0, max = 0] = info;
  return { value, min, max };
}

/** Feeds a device's events to the applet. `onFailure` is told if it cannot be read any more. */
export function openInput(
  node: DeviceNode,
  device: Capabilities,
  options: InputOptions,
  environment: InputEnvironment,
  onFailure: (error: unknown) => void,
) {
  const { path, sysfs } = node;
  const recordsIn = createRecordReader(path, options.recordSize);
  const libc = sysfs ? loadLibc() : undefined;
  if (sysfs && !libc && environment.grab && reachesConsole(device)) {
    throw new Error(
      `The keys of ${path} would also reach the console, a PIN included. ${INSTALL_KOFFI}. To run all the same, give grab: false (--no-grab).`,
    );
  }
  if (sysfs && !libc && device.absolute.size > 0)
    environment.warn(`The range of the axes of ${path} is not known. ${INSTALL_KOFFI}`);

  const grabs = libc && environment.grab;
  const descriptor = openDevice("input device", path, grabs ? constants.O_RDWR : constants.O_RDONLY);
  let grab: Grab | undefined;
  try {
    if (grabs) grab = grabDevice(libc, descriptor);
  } catch (error) {
    closeSync(descriptor);
    throw deviceError("input device", path, error);
  }
  const axisOf = (code: number) =>
    libc && device.absolute.has(code) ? unlessGone(() => readAxis(libc, descriptor, code)) : undefined;
  const events = createInputEvents(device, axisOf, options, environment);
  const buffer = Buffer.alloc(READ_SIZE);
  let isOpen = true;

  function readRecords() {
    try {
      return recordsIn(buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, null)));
    } catch (error) {
      const isOfSystem = error instanceof Error && "code" in error;
      if (codeOf(error) !== "EAGAIN")
        onFailure(isOfSystem ? deviceError("input device", path, error) : error);
      return [];
    }
  }

  function read(): void {
    const records = isOpen ? readRecords() : [];
    for (const record of records) addCapability(device, record);
    for (const record of records) if (isOpen) events.take(record);
  }
  const stopReading = libc ? libc.whenReadable(descriptor, read) : poll(read);

  return {
    node,
    device,
    options,
    isKeyDown: () => grab !== undefined && unlessGone(grab.isKeyDown) === true,
    close(): void {
      isOpen = false;
      stopReading();
      events.releaseAll();
      if (grab) unlessGone(grab.releaseKeys);
      closeSync(descriptor);
    },
  };
}
