import { randomUUID } from "node:crypto";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { codeOf } from "../../errors.js";

// Not a library, because neither kind fits. Those that call flock() are native addons, which a board would have to
// compile. The others, such as proper-lockfile, take a lock for abandoned once its file is some seconds old. A board
// without a battery clock jumps in time and a busy one stalls, so two writers could then hold the lock and lose a write.
// This lock asks whether the holder's process still runs, which also frees it at once after a kill or a power cut.

const CLAIM_NAME = /^storage-(\d+)-([\da-f.]*)-[\da-f-]{36}\.lock$/;
const MOST_ATTEMPTS = 500;
const LONGEST_PAUSE = 40;

const readOrEmpty = (path: string) => readFile(path, "utf8").catch(() => "");
const readBoot = async () => (await readOrEmpty("/proc/sys/kernel/random/boot_id")).slice(0, 8);

/** The boot and the time at which a process started, since its id may be reused. It is empty without /proc. */
async function startStampOf(pid: number): Promise<string> {
  const [boot, stat] = await Promise.all([readBoot(), readOrEmpty(`/proc/${pid}/stat`)]);
  if (!boot || !stat) return "";
  // The fields after the command's name begin with the state. The start time is nineteen fields later.
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields[0] === "Z" ? "ended" : `${boot}.${fields[19] ?? ""}`;
}

async function isRunning(pid: number, stamp: string): Promise<boolean> {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) !== "EPERM") return false;
  }
  if (!stamp) return true;
  const actual = await startStampOf(pid);
  // Where /proc hides other users' processes, the boot alone must tell.
  return actual ? actual === stamp : stamp.startsWith(await readBoot());
}

/** Another claim whose process still runs. Those of ended processes are removed. */
async function findOtherClaim(folder: string, own: string): Promise<string | undefined> {
  for (const name of await readdir(folder)) {
    const [, pid, stamp = ""] = CLAIM_NAME.exec(name) ?? [];
    if (!pid || name === own) continue;
    if (await isRunning(Number(pid), stamp)) return name;
    await rm(join(folder, name), { force: true });
  }
  return undefined;
}

let ownStamp: Promise<string> | undefined;

/**
 * Runs `work` while no other writer has the folder. Each makes a claim and then looks for others, so of two at least
 * one sees the other and backs off. No two claims share a name, so removing a dead one cannot remove a live one.
 */
export async function withLock<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const own = `storage-${process.pid}-${await (ownStamp ??= startStampOf(process.pid))}-${randomUUID()}.lock`;
  for (let attempt = 1; ; attempt++) {
    await writeFile(join(folder, own), "");
    try {
      const other = await findOtherClaim(folder, own);
      if (!other) return await work();
      if (attempt === MOST_ATTEMPTS)
        throw new Error(`Another process keeps it locked with ${other}. End that process.`);
    } finally {
      await rm(join(folder, own), { force: true });
    }
    await setTimeout(Math.random() * LONGEST_PAUSE);
  }
}
