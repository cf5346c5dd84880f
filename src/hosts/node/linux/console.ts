import { closeSync, constants, openSync } from "node:fs";
import { join } from "node:path";
import { codeOf, reasonOf } from "../../../services/errors.js";
import { findInstalled } from "../optional.js";
import { attributeOf, type Warn } from "./device.js";
import { startGuardian } from "./guardian.js";
import { INSTALL_KOFFI, loadLibc, type Libc } from "./libc.js";
import { DEVICES, SYSFS } from "./system.js";

const FBIOGET_CON2FBMAP = 0x460f;
const KDSETMODE = 0x4b3a;
const KDGKBMODE = 0x4b44;
const KDSKBMODE = 0x4b45;
const VT_GETMODE = 0x5601;
const KD_TEXT = 0;
const KD_GRAPHICS = 1;
const K_UNICODE = 3;
const K_OFF = 4;
const VT_PROCESS = 1;
const FLAGS = constants.O_WRONLY | constants.O_NOCTTY;

/** Each call opens the terminal anew, since a login that starts or ends on it hangs up all who have it open. */
function control({ ioctl }: Libc, path: string, request: number, argument: number | ArrayBufferView): void {
  const descriptor = openSync(path, FLAGS);
  try {
    ioctl(descriptor, request, argument);
  } finally {
    closeSync(descriptor);
  }
}

function isOnDisplay({ ioctl }: Libc, terminal: number, display: { descriptor: number; number: number }) {
  const map = Int32Array.of(terminal, -1);
  ioctl(display.descriptor, FBIOGET_CON2FBMAP, map);
  return map[1] === display.number;
}

/** Stops the console from drawing. Gives undefined if a desktop has the terminal, since that is not ours to give back. */
function take(libc: Libc, path: string) {
  const [switching, keyboard] = [new Uint8Array(8), new Int32Array(1)];
  control(libc, path, VT_GETMODE, switching);
  if (switching[0] === VT_PROCESS) return undefined;
  control(libc, path, KDGKBMODE, keyboard);
  const [found = K_UNICODE] = keyboard;
  // A keyboard that is off was left so by a program that was killed. Setting its mode also drops what was typed and not read.
  const undoing = [
    [KDSKBMODE, found === K_OFF ? K_UNICODE : found],
    [KDSETMODE, KD_TEXT],
  ] as const;
  const dismissGuardian = startGuardian(
    libc,
    `const ioctl = require(${JSON.stringify(findInstalled("koffi"))}).load(null).func("int ioctl(int, unsigned long, ...)");
    const terminal = fs.openSync(${JSON.stringify(path)}, ${FLAGS});
    for (const [request, value] of ${JSON.stringify(undoing)}) ioctl(terminal, request, "long", value);`,
  );
  try {
    control(libc, path, KDSETMODE, KD_GRAPHICS);
  } catch (error) {
    dismissGuardian();
    throw error;
  }
  return {
    muteKeyboard: () => control(libc, path, KDSKBMODE, K_OFF),
    giveBack(): void {
      for (const [request, value] of undoing) control(libc, path, request, value);
      dismissGuardian();
    },
  };
}

const advice = (error: unknown, name: string) =>
  /^(EACCES|EPERM)$/.test(codeOf(error))
    ? `Start the applet from a login on ${name}, as root, or as a service with the group tty and CAP_SYS_TTY_CONFIG.`
    : `The reason: ${reasonOf(error)}`;

export type TextConsole = ReturnType<typeof createTextConsole>;

/** The kernel's text console, from which the applet takes its display. */
export function createTextConsole(warn: Warn) {
  let taken: ReturnType<typeof take>;
  let isMuted = false;

  function attempt(problem: string, name: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      warn(`The console ${problem}. ${advice(error, name)}`);
    }
  }

  function muteKeyboard(): void {
    isMuted = true;
    attempt("still reads keyboards that the applet does not", "the console", () => taken?.muteKeyboard());
  }

  return {
    /** Takes the console if it is on this display. */
    takeFrom(display: { descriptor: number; number: number }): void {
      const name = attributeOf(join(SYSFS, "class/tty/tty0"), "active");
      if (taken || !name) return;
      const libc = loadLibc();
      if (!libc) return warn(`The console may draw over the applet. ${INSTALL_KOFFI}`);
      attempt("could not be taken, and may draw over the applet", name, () => {
        if (isOnDisplay(libc, Number(name.slice("tty".length)), display))
          taken = take(libc, join(DEVICES, name));
      });
      if (isMuted) muteKeyboard();
    },
    /** Keeps all keys from a console that has been taken, even those of a keyboard that has only just been plugged in. */
    muteKeyboard(): void {
      if (!isMuted) muteKeyboard();
    },
    giveBack(): void {
      attempt("could not be given back", "the console", () => taken?.giveBack());
      taken = undefined;
    },
  };
}
