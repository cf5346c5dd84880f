import { existsSync, readdirSync, readFileSync } from "node:fs";

function readThreads(pid, threads) {
  try {
    // Chromium draws parts of its own window with a renderer too.
    if (readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("--top-chrome-webui")) return;
    for (const thread of readdirSync(`/proc/${pid}/task`)) {
      threads.set(thread, parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, "utf8")));
    }
  } catch (error) {
    // A spare renderer or a pool's thread has just ended.
    if (error.code !== "ENOENT" && error.code !== "ESRCH") throw error;
  }
}

/** Returns a function that gives the milliseconds which a browser's renderer and GPU threads spend on some work. */
export async function createCpuMeter(browser) {
  if (!existsSync("/proc/self/schedstat"))
    throw new Error("This benchmark reads /proc/*/schedstat, so it needs Linux.");
  const session = await browser.newBrowserCDPSession();
  return async (work) => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const pids = processInfo.filter(({ type }) => /^(renderer|GPU)$/.test(type)).map(({ id }) => id);
    const before = new Map();
    const after = new Map();
    for (const pid of pids) readThreads(pid, before);
    await work();
    for (const pid of pids) readThreads(pid, after);
    return [...after].reduce((sum, [thread, time]) => sum + time - (before.get(thread) ?? 0), 0) / 1e6;
  };
}

/** The memory that a browser's renderer and GPU processes have resident, apart from mapped files. */
export async function residentBytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  return processInfo
    .filter(({ type }) => /^(renderer|GPU)$/.test(type))
    .flatMap(({ id }) => [
      ...readFileSync(`/proc/${id}/status`, "utf8").matchAll(/^Rss(?:Anon|Shmem):\s+(\d+)/gm),
    ])
    .reduce((sum, [, kilobytes]) => sum + kilobytes * 1024, 0);
}
