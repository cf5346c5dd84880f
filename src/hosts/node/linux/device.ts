import { constants, openSync, statSync, type Stats } from "node:fs";
import { reasonOf } from "../../../services/storage/storage-error.js";
import { codeOf } from "../../../services/storage/files/error-code.js";

const KINDS = {
  framebuffer: {
    flags: constants.O_WRONLY,
    group: "video",
    example: "/dev/fb1",
    search: "`cat /proc/fb` lists those that exist. If it lists none, load the display's driver.",
  },
  "input device": {
    flags: constants.O_RDONLY,
    group: "input",
    example: "/dev/input/event0",
    search: "`cat /proc/bus/input/devices` lists those that exist, each with its event number.",
  },
};

type Kind = keyof typeof KINDS;

/** Says what to do about an error of the system. */
export function deviceError(kind: Kind, path: string, cause: unknown): Error {
  const { group, search } = KINDS[kind];
  const code = codeOf(cause);
  let problem = `failed: ${reasonOf(cause)}`;
  if (code === "ENOENT" || code === "ENOTDIR") problem = `does not exist. ${search}`;
  if (code === "ENODEV" || code === "ENXIO") problem = `is not connected. ${search}`;
  if (code === "EACCES" || code === "EPERM") {
    problem = `is closed to this user. Join its group, as a rule with \`sudo usermod -aG ${group} $USER\`, and log in again.`;
  }
  return new Error(`The ${kind} ${path} ${problem}`, { cause });
}

/** Opens a device, or a file that stands in for one. It creates nothing, and neither it nor a read waits. */
export function openDevice(kind: Kind, path: string): { descriptor: number; stats: Stats } {
  const { flags, example } = KINDS[kind];
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isFile() || (stats.isFIFO() && kind === "input device")) {
      return { descriptor: openSync(path, flags | constants.O_NONBLOCK), stats };
    }
  } catch (error) {
    throw deviceError(kind, path, error);
  }
  throw new Error(`${path} is no ${kind}. Give one such as ${example}.`);
}
