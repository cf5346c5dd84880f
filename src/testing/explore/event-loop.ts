import { getActiveResourcesInfo, nextTick } from "node:process";
import { setTimeout } from "node:timers/promises";

/** The longest wait for files that are being read or written, in milliseconds. */
const MOST_FILE_TIME = 2000;

/** Runs `action`, and returns whether it, or a promise that it resolved, started a timer or a request. */
export async function startsAsyncWork(action: () => void): Promise<boolean> {
  const before = getActiveResourcesInfo().length;
  action();
  await new Promise(nextTick);
  return getActiveResourcesInfo().length > before;
}

const isBusyWithFiles = () => getActiveResourcesInfo().some((name) => /^FSReq|CloseReq$/.test(name));

export async function waitForFiles(): Promise<void> {
  for (let time = 0; time < MOST_FILE_TIME && isBusyWithFiles(); time++) await setTimeout(1);
}
