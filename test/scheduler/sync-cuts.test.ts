import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { atStep, CONVERGED, createDevice, cutOff, diverge } from "./device.js";
import { CALENDAR, createFakeCalDav } from "./fake-caldav.js";

const REQUESTS = /PUT|DELETE|REPORT|PROPFIND/;

/** A copy's UID decides when it is sent, and every play of a scene must have the same steps. */
function fixRandomNames() {
  let count = 0;
  vi.spyOn(crypto, "getRandomValues").mockImplementation((bytes) => bytes.fill(++count));
}
afterEach(() => vi.restoreAllMocks());

async function copyOf({ storage }, server) {
  const copy = createDevice({ fetch: server.fetch, calendar: CALENDAR, confirmLosses: async () => true });
  for (const key of await storage.keys())
    await copy.storage.write({ set: { [key]: await storage.get(key) } });
  return copy;
}

describe.each([
  ["with sync tokens", {}, false],
  ["whose token has expired", {}, true],
  ["without sync tokens", { tokens: false }, false],
  ["that answers in pages, and gives no ETag for a PUT", { pageSize: 4, givesEtag: false }, false],
])("on a server %s", (_name, habits, expires) => {
  const diverged = { server: createFakeCalDav(habits) };
  diverged.devices = [0, 1].map(() => createDevice({ fetch: diverged.server.fetch, calendar: CALENDAR }));
  beforeAll(() => diverge(...diverged.devices));

  /** Plays `scene` for step 0, 1 and so on, until a sync has no such step. Returns the steps' names. */
  async function atEveryStep(scene, expected) {
    const reached = [];
    for (;;) {
      const server = createFakeCalDav({ ...habits, copyOf: diverged.server });
      const [mine, theirs] = await Promise.all(diverged.devices.map((device) => copyOf(device, server)));
      fixRandomNames();
      if (expires) server.expireTokens();
      const step = await scene(reached.length, mine, theirs);
      if (!step) return reached;
      const where = `step ${reached.push(step)}, ${step}`;
      mine.restart();
      expect([...(await mine.sync()).problems], where).toEqual([]);
      await theirs.sync();
      expect([await mine.summaries(), await theirs.summaries(), server.summaries()], where).toEqual(
        Array(3).fill(expected),
      );
      expect(mine.flags(), where).toEqual(["synced"]);
    }
  }

  async function syncCutAt(index, device, { before, only } = {}) {
    const onStep = atStep(index, async () => cutOff(await before?.()), only);
    const failure = await device.sync({ onStep }).then(() => undefined, String);
    expect(failure !== undefined).toBe(onStep.reached !== undefined);
    return onStep.reached;
  }

  async function editAgain(mine) {
    await mine.rename("a", "a edited again");
    await mine.remove("new here");
    await mine.add("c");
  }
  const EDITED_AGAIN = [
    "a edited again",
    "c",
    ...CONVERGED.filter((each) => !/^a |^new here/.test(each)),
  ].sort();

  test("a sync that is cut off before or after any request or write loses and duplicates nothing", async () => {
    const steps = await atEveryStep((index, mine) => syncCutAt(index, mine), CONVERGED);
    const kinds = ["PUT", "DELETE", "REPORT", "write"].flatMap((kind) => [`before ${kind}`, `after ${kind}`]);
    expect(steps).toEqual(expect.arrayContaining(kinds));
  });

  test("nor does it if the user edits before the next", async () => {
    const steps = await atEveryStep(async (index, mine) => {
      const step = await syncCutAt(index, mine);
      await editAgain(mine);
      return step;
    }, EDITED_AGAIN);
    expect(steps).toContain("after PUT");
  });

  test("an edit during any request is kept, and makes no conflict", async () => {
    const steps = await atEveryStep(async (index, mine) => {
      const onStep = atStep(index, () => editAgain(mine), REQUESTS);
      await mine.sync({ onStep });
      return onStep.reached;
    }, EDITED_AGAIN);
    expect(steps).toContain("after PUT");
  });

  test("so it is if that request then fails", async () => {
    const steps = await atEveryStep(
      (index, mine) => syncCutAt(index, mine, { before: () => editAgain(mine), only: REQUESTS }),
      EDITED_AGAIN,
    );
    expect(steps).toContain("after DELETE");
  });
});
