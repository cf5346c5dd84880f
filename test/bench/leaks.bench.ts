import { expect, test } from "vitest";
import { SAMPLE_FILES } from "../../demos/sample-podcast/files.js";
import { enter } from "./support/contestant.js";
import { printTable } from "./support/rounds.js";
import { bundle } from "./support/site.js";

/**
 * The warm-up lets the engine compile all that the rounds run, since code is on the heap too. `work` is the least
 * that an average round must do, so that rounds which do nothing cannot pass.
 */
const KINDS = [
  { kind: "layers", warmUp: 1000, rounds: 10_000, work: { windows: 1 } },
  { kind: "screens", warmUp: 1000, rounds: 1000, work: { windows: 1 } },
  { kind: "routes", warmUp: 1000, rounds: 3000, work: { pages: 3, results: 1 } },
  {
    kind: "animation",
    warmUp: 200,
    rounds: 500,
    work: { "steps of page transitions": 2, "steps of Motion": 1, "steps of tweens": 1 },
  },
  { kind: "audio", warmUp: 200, rounds: 500, work: { "tracks played": 1, "tracks failed": 1 } },
  {
    kind: "pictures",
    warmUp: 300,
    rounds: 900,
    work: { "pictures shown": 2, "pictures failed": 0.5, "object URLs": 4, bitmaps: 1 },
  },
];
const CLASSES = {
  responders: "Responder",
  canvases: "HTMLCanvasElement",
  images: "HTMLImageElement",
  bitmaps: "ImageBitmap",
  blobs: "Blob",
  audios: "HTMLAudioElement",
};
const TUNE = { contentType: "audio/wav", body: SAMPLE_FILES.get("0.wav")() };
/** In milliseconds, for the last animations and downloads to end. */
const SETTLING_TIME = 1000;
/** Animations reuse their canvases, which are DOM nodes too. How many they need at once depends on the timing of frames. */
const MOST_NEW_SPARE_CANVASES = 5;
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

async function countInstances(session, name) {
  const objectGroup = "census";
  const { result } = await session.send("Runtime.evaluate", { expression: `${name}.prototype`, objectGroup });
  const { objects } = await session.send("Runtime.queryObjects", {
    prototypeObjectId: result.objectId,
    objectGroup,
  });
  await session.send("Runtime.releaseObjectGroup", { objectGroup });
  return Number(/\d+/.exec(objects.description)[0]);
}

async function census(page) {
  // The engine remembers the last responder that it notified, even a removed one, until the next key.
  await page.keyboard.press("ArrowLeft");
  await page.waitForTimeout(SETTLING_TIME);
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
  const counts = await page.evaluate("pending()");
  for (const [column, name] of Object.entries(CLASSES)) counts[column] = await countInstances(session, name);
  const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
  const { usedSize: heap } = await session.send("Runtime.getHeapUsage");
  const bytes = { heap, ...(await weighHeap(session)) };
  await session.detach();
  return { counts: { ...counts, nodes, listeners }, bytes, done: await page.evaluate("done") };
}

test.each(KINDS)("$rounds rounds of $kind leave nothing behind", async ({ kind, rounds, warmUp, work }) => {
  const applet = await enter(await bundle("applets/churn.tsx"), `?${kind}`);
  try {
    await applet.start();
    const errors = [];
    applet.page.on("pageerror", (error) => errors.push(error));
    applet.page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await applet.page.route(/tune\.wav/, (route) => route.fulfill(TUNE));
    // A browser plays sound only after a real key.
    await applet.page.keyboard.press("0");
    await applet.evaluate(`churn(${warmUp})`);
    const before = await census(applet.page);
    await applet.evaluate(`churn(${rounds})`);
    const after = await census(applet.page);

    const did = (what) => after.done[what] - before.done[what];
    const row = ({ counts, bytes }) => Object.values({ ...counts, ...bytes });
    const summary = Object.keys(work).map((what) => `${did(what)} ${what}`);
    printTable(`${rounds} rounds of ${kind}, with ${summary.join(", ")}`, [
      ["", ...Object.keys({ ...before.counts, ...before.bytes })],
      ["Before", ...row(before)],
      ["After", ...row(after)],
    ]);
    for (const [what, least] of Object.entries(work))
      expect(did(what), what).toBeGreaterThanOrEqual(least * rounds);
    expect(errors).toEqual([]);
    expect(before.counts.responders).toBeGreaterThan(0);
    const mayVary = kind === "animation" ? ["canvases", "nodes"] : [];
    for (const [name, count] of Object.entries(after.counts)) {
      const growth = count - before.counts[name];
      if (mayVary.includes(name)) expect(growth, name).toBeLessThanOrEqual(MOST_NEW_SPARE_CANVASES);
      else expect(growth, name).toBe(0);
    }
    expect(after.bytes.objects - before.bytes.objects).toBeLessThan(MOST_OBJECT_GROWTH);
    expect(after.bytes.heap - before.bytes.heap).toBeLessThan(MOST_HEAP_GROWTH);
  } finally {
    await applet.close();
  }
});
