import { expect, test } from "vitest";
import { enter } from "./support/contestant.js";
import { printTable } from "./support/rounds.js";
import { bundle } from "./support/site.js";

/** Enough for the engine to have compiled all that the rounds run, since that is on the heap too. */
const WARM_UP = 1000;
/** Less than one object to a round. */
const MOST_OBJECT_GROWTH = 5000;
/** The rest of the heap is the engine's: compiled code, and weak tables that keep the size of their fullest moment. */
const MOST_HEAP_GROWTH = 1_000_000;

/** The bytes of objects, functions and strings, and of compiled code. */
async function weighHeap(session) {
  let text = "";
  session.on("HeapProfiler.addHeapSnapshotChunk", ({ chunk }) => (text += chunk));
  await session.send("HeapProfiler.takeHeapSnapshot");
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const bytes = { objects: 0, code: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[0][nodes[at]];
    const size = nodes[at + fields.indexOf("self_size")];
    if (type === "code") bytes.code += size;
    else if (/object$|closure|string/.test(type)) bytes.objects += size;
  }
  return bytes;
}

async function census(page) {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send("Runtime.evaluate", { expression: "responderPrototype" });
  const { objects } = await session.send("Runtime.queryObjects", { prototypeObjectId: result.objectId });
  const responders = Number(/\d+/.exec(objects.description)[0]);
  await session.send("Runtime.releaseObject", { objectId: objects.objectId });
  for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
  const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
  const { usedSize: heap } = await session.send("Runtime.getHeapUsage");
  const bytes = await weighHeap(session);
  await session.detach();
  const { timers, opened } = await page.evaluate("counts()");
  return { responders, nodes, listeners, timers, opened, heap, ...bytes };
}

test.each([
  ["layers", 10_000],
  ["screens", 1000],
])("%s leave nothing behind in %i rounds", async (kind, rounds) => {
  const applet = await enter(await bundle("applets/churn.tsx"));
  try {
    await applet.start();
    await applet.evaluate(`${kind}(${WARM_UP})`);
    const before = await census(applet.page);
    await applet.evaluate(`${kind}(${rounds})`);
    const after = await census(applet.page);

    printTable(`${rounds} rounds of ${kind}`, [
      ["", ...Object.keys(before)],
      ["Before", ...Object.values(before)],
      ["After", ...Object.values(after)],
    ]);
    expect(before.responders).toBeGreaterThan(0);
    const { heap, objects, code } = after;
    expect(after).toEqual({ ...before, opened: before.opened + rounds, heap, objects, code });
    expect(objects - before.objects).toBeLessThan(MOST_OBJECT_GROWTH);
    expect(heap - before.heap).toBeLessThan(MOST_HEAP_GROWTH);
  } finally {
    await applet.close();
  }
});
