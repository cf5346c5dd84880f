import { StorageError } from "solid-responder";
import { expect, test, vi } from "vitest";
import { SAMPLE, serveSample, startPodcasts } from "../podcasts/applet.js";

const SUBSCRIBE = ["select", "soft-left"];
const PLAY_SECOND = [...SUBSCRIBE, "down", "select", "soft-left"];
const position = (applet) => applet.getByRole("slider").getAttribute("aria-valuetext");

test("subscribes, lists the episodes by month, and finds them by their notes", async () => {
  const applet = await startPodcasts();
  await applet.press(...SUBSCRIBE);
  expect(applet.text()).toMatch(
    /Small Tunes[^]*March 2026[^]*Morning bells[^]*Mar 18 · 45 s[^]*February 2026/,
  );
  await applet.press("soft-left", "select");
  applet.type("TEA cafe");
  await applet.press("select");
  expect(applet.rows()).toEqual([expect.stringContaining("Café at noon")]);
  await applet.press("clear");
  expect(applet.rows().length).toBeGreaterThan(3);
  await applet.press("clear");
  expect(applet.rows()).toEqual(["Small Tunespod.test"]);
});

test("shows where a link in the notes leads before it opens", async () => {
  const applet = await startPodcasts();
  await applet.press(...SUBSCRIBE, "select");
  applet.getByRole("link", { name: "pentatonic scale" }).click();
  await applet.settle();
  expect(applet.device.opened).toEqual([]);
  await applet.press("select");
  expect(applet.device.opened).toEqual(["https://en.wikipedia.org/wiki/Pentatonic_scale"]);
});

test("plays, seeks, and is at the same page and position after a kill, even offline", async () => {
  const applet = await startPodcasts();
  await applet.press(...PLAY_SECOND);
  applet.advance(5000);
  await applet.press("right", "up");
  expect([position(applet), applet.device.volume]).toEqual(["0:20 / 0:45", 0.6]);
  applet.device.online = false;
  await applet.kill();
  expect([position(applet), applet.device.audio]).toEqual(["0:20 / 0:45", undefined]);
  await applet.press("select");
  expect(applet.getByRole("alert")).toHaveTextContent("There is no network connection.");
  applet.device.online = true;
  await applet.press("select");
  expect(applet.device.audio).toEqual({ src: "https://pod.test/1.wav", position: 20, playing: true });
  await applet.press("select", "clear");
  applet.device.online = false;
  expect(applet.getByRole("document")).toHaveTextContent("The same scale, in a hurry.");
  await applet.press("clear");
  expect(applet.getByRole("option", { name: /Rain.*25 s left/ })).toHaveFocus();
});

test("plays on while the user browses, and each episode keeps its own position", async () => {
  const applet = await startPodcasts();
  await applet.press(...PLAY_SECOND, "clear", "clear", "up", "select");
  applet.advance(9000);
  await applet.press("soft-left");
  expect(applet.device.audio).toMatchObject({ src: "https://pod.test/0.wav", position: 0 });
  applet.advance(60_000);
  expect(applet.text()).toContain("Finished");
  await applet.press("clear", "clear");
  expect(applet.rows().slice(0, 2)).toEqual([
    expect.stringMatching(/ 45 s$/),
    expect.stringMatching(/ 36 s left$/),
  ]);
});

test.each([
  ["missing", () => new Response("", { status: 404 }), "it answered 404"],
  ["a web page", () => new Response("<html></html>"), "a web page"],
  ["huge", () => new Response(new Uint8Array(8_000_001)), "larger than 8 MB"],
  ["slow", () => new Promise(() => {}), "did not answer in 30 seconds"],
  ["unreachable", () => Promise.reject(new TypeError("Failed")), "pod.test cannot be reached"],
])("a feed that is %s is named as such, and costs nothing that is stored", async (_, broken, message) => {
  const fetch = vi.fn(broken);
  const applet = await startPodcasts({ fetch });
  async function expectMessage() {
    applet.advance(30_000);
    await applet.settle();
    expect(applet.getByRole("alertdialog")).toHaveTextContent(message);
    applet.advance(1000);
    await applet.press("select");
  }
  await applet.press(...SUBSCRIBE);
  await expectMessage();
  fetch.mockImplementationOnce(serveSample);
  await applet.press("soft-left", "soft-left", "down", "select");
  await expectMessage();
  await applet.kill();
  expect(applet.rows()[0]).toContain("Morning bells");
});

test("leaving the form cancels its request, and says nothing", async () => {
  const fetch = vi.fn(() => new Promise(() => {}));
  const applet = await startPodcasts({ fetch, sample: " feed://Pod.test/feed.xml " });
  await applet.press(...SUBSCRIBE, "soft-right");
  expect(fetch.mock.calls.map(([url, { signal }]) => [url, signal.aborted])).toEqual([[SAMPLE, true]]);
  expect([applet.queryByRole("alertdialog"), applet.getByRole("status").textContent]).toEqual([
    null,
    "No podcasts yet",
  ]);
});

test("removing a podcast stops it, and leaves nothing of it stored", async () => {
  const applet = await startPodcasts();
  await applet.press(...PLAY_SECOND);
  applet.advance(4000);
  await applet.press("clear", "clear", "clear", "soft-left", "down", "select", "left", "select");
  applet.advance(1000);
  await applet.settle();
  const values = await Promise.all((await applet.storage.keys()).map((key) => applet.storage.get(key)));
  expect([applet.device.audio, JSON.stringify(values).includes("pod.test")]).toEqual([undefined, false]);
});

test("full storage shows as a toast, and the audio plays on", async () => {
  const applet = await startPodcasts();
  await applet.press(...PLAY_SECOND);
  const write = applet.storage.write.bind(applet.storage);
  vi.spyOn(applet.storage, "write").mockRejectedValue(new StorageError("full", "Storage is full."));
  applet.advance(3000);
  await applet.settle();
  expect([applet.text().includes("Storage is full."), applet.device.audio.playing]).toEqual([true, true]);
  applet.storage.write.mockImplementation(write);
});

test("a podcast that is removed while storage fails goes, and a toast says what failed", async () => {
  const applet = await startPodcasts();
  await applet.press(...SUBSCRIBE, "clear");
  const write = vi.spyOn(applet.storage, "write");
  write.mockRejectedValue(new StorageError("unavailable", "Storage is gone."));
  await applet.press("soft-left", "down", "select", "left", "select");
  expect(applet.text()).toMatch(/No podcasts yet[^]*Storage is gone/);
  write.mockRestore();
});
