import { constants, openSync, readdirSync, readFileSync, statSync, type Stats } from "node:fs";
import { join } from "node:path";
import { codeOf, reasonOf, unlessThrows } from "../../../services/errors.js";
import { sysfsFolderOf } from "./system.js";

const KINDS = {
  framebuffer: {
    major: 29,
    group: "video",
    example: "/dev/fb1",
    search: "`cat /proc/fb` lists those that exist. If it lists none, load the display's driver.",
  },
  "input device": {
    major: 13,
    group: "input",
    example: "/dev/input/event0",
    search: "`cat /proc/bus/input/devices` lists those that exist, each with its event number.",
  },
};

type Kind = keyof typeof KINDS;

/** How often to look for a device that has gone or come, in milliseconds. */
export const CHECK_INTERVAL = 1000;

/** Tells of a problem that does not end the run. */
export type Warn = (message: string) => void;

export interface DeviceNode {
  readonly path: string;
  readonly stats: Stats;
  /** Its folder in sysfs. A file that stands in for a device has none. */
  readonly sysfs: string | undefined;
}

/** Says what to do about an error of the system. */
export function deviceError(kind: Kind, path: string, cause: unknown): Error {
  const { group, search } = KINDS[kind];
  const code = codeOf(cause);
  let problem = `failed: ${reasonOf(cause)}`;
  if (code === "ENOENT" || code === "ENOTDIR") problem = `does not exist. ${search}`;
  if (code === "ENODEV" || code === "ENXIO") problem = `is not connected. ${search}`;
  if (code === "EBUSY")
    problem = `has been taken by another program. Stop that one: \`fuser -v ${path}\` names it.`;
  if (code === "EACCES" || code === "EPERM") {
    problem = `is closed to this user. Join its group, as a rule with \`sudo usermod -aG ${group} $USER\`, and log in again.`;
  }
  return Object.assign(new Error(`The ${kind} ${path} ${problem}`, { cause }), { code });
}

/** Whether an error means that a device has been unplugged. */
export const isUnplugged = (error: unknown): boolean => /^(ENOENT|ENODEV|ENXIO)$/.test(codeOf(error));

/** The device at a path, or the file that stands in for one. */
export function nodeAt(kind: Kind, path: string): DeviceNode {
  const { major, example } = KINDS[kind];
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isFile() || (stats.isFIFO() && kind === "input device"))
      return { path, stats, sysfs: sysfsFolderOf(stats, major) };
  } catch (error) {
    throw deviceError(kind, path, error);
  }
  throw new Error(`${path} is no ${kind}. Give one such as ${example}.`);
}

/** The devices in a folder whose names match. The kernel removes a folder that has none. */
export const nodesIn = (kind: Kind, folder: string, name: RegExp): DeviceNode[] =>
  (unlessThrows(() => readdirSync(folder)) ?? [])
    .filter((each) => name.test(each))
    .flatMap((each) => unlessThrows(() => nodeAt(kind, join(folder, each))) ?? []);

export const isSameNode = (a: Stats, b: Stats | undefined): boolean => a.ino === b?.ino && a.dev === b.dev;

/** A device that is plugged in again has a new node, even at the same path. */
export const isStillThere = ({ path, stats }: DeviceNode): boolean =>
  isSameNode(
    stats,
    unlessThrows(() => statSync(path)),
  );

/** The text of one of a device's files in sysfs, which is empty if there is no such file. */
export const attributeOf = (folder: string, name: string): string =>
  unlessThrows(() => readFileSync(join(folder, name), "utf8").trim()) ?? "";

/** Opens an existing device in non-blocking mode. */
export function openDevice(kind: Kind, path: string, access: number): number {
  try {
    return openSync(path, access | constants.O_NONBLOCK);
  } catch (error) {
    throw deviceError(kind, path, error);
  }
}
