import { createSignal } from "solid-js";
import {
  createGeolocation,
  createNotifications,
  createWakeLock,
  useFiles,
  useLinks,
} from "solid-responder/device";
import { describe, expect, test, vi } from "vitest";
import { failureOf, renderUsing } from "./use-service.js";

test("a service that is called outside a component says so", () => {
  expect(useLinks).toThrow("useLinks() is outside a component");
});

test("Cloud Phone has no wake lock, notifications or location, and cannot share", async () => {
  const use = () => [createWakeLock(), createNotifications(), createGeolocation(), useLinks()];
  const [lock, notifications, location, links] = renderUsing(use, { platform: "cloud-phone" }).current;
  expect([lock(), notifications.permission, location.state]).toEqual(Array(3).fill("unsupported"));
  expect([links.supports("tel"), links.supports("share")]).toEqual([true, false]);
  for (const call of [notifications.show("Hi"), links.share({ text: "Hi" })])
    expect((await failureOf(call)).kind).toBe("unsupported");
});

test("a wake lock is held only while it is wanted and the applet is in front", async () => {
  const [active, setActive] = createSignal(true);
  const applet = renderUsing(() => createWakeLock(active));
  const after = async (action) => (
    action(),
    await applet.settle(),
    [applet.current(), applet.device.keepsScreenOn]
  );
  expect(await after(() => {})).toEqual(["held", true]);
  expect(await after(applet.suspend)).toEqual(["released", false]);
  expect(await after(applet.resume)).toEqual(["held", true]);
  // The lock arrives after it has been given up.
  expect(await after(() => [false, true, false].forEach((value) => setActive(value)))).toEqual([
    "released",
    false,
  ]);
  applet.device.denied = true;
  expect(await after(() => setActive(true))).toEqual(["denied", false]);
});

test("notifications replace each other by tag, tell of a click, and can be refused", async () => {
  const onClick = vi.fn();
  const { current: notifications, device } = renderUsing(() => createNotifications({ onClick }));
  await notifications.show("One", { tag: "mail" });
  await notifications.show("Two", { tag: "mail", body: "From Ann" });
  await notifications.show("Other");
  await notifications.close("Other");
  expect(device.notifications).toEqual([{ title: "Two", tag: "mail", body: "From Ann" }]);
  device.openNotification("mail");
  expect(onClick.mock.calls).toEqual([["mail"]]);
  device.denied = true;
  expect([(await failureOf(notifications.show("No"))).kind, notifications.permission]).toEqual([
    "denied",
    "denied",
  ]);
});

test("the location is followed, rests in the background, and outlasts a refusal", () => {
  const applet = renderUsing(createGeolocation);
  const { current: location, device } = applet;
  expect(location.state).toBe("locating");
  device.location = { latitude: 5.6, longitude: -0.2 };
  expect([location.state, location.position]).toEqual([
    "found",
    { latitude: 5.6, longitude: -0.2, accuracy: 10 },
  ]);
  applet.suspend();
  device.location = { latitude: 6, longitude: 0 };
  expect([location.state, location.position.latitude]).toEqual(["off", 5.6]);
  applet.resume();
  device.denied = true;
  expect([location.state, location.error.kind, location.position.latitude]).toEqual(["failed", "denied", 6]);
});

describe("links", () => {
  test("opens pages and numbers, and shares", async () => {
    const { current: links, device } = renderUsing(useLinks);
    for (const url of [" HTTPS://Example.org/a b", "tel:+233201234567"]) await links.open(url);
    expect(device.opened).toEqual(["https://example.org/a%20b", "tel:+233201234567"]);
    expect([await links.share({ text: "Hi" }), device.shared]).toEqual([true, [{ text: "Hi" }]]);
  });

  test.each([
    "javascript:alert(1)",
    "\tjava\nscript:1",
    "data:text/html,a",
    "file:///a",
    "app://a",
    "/a",
    "",
  ])("does not open %j", async (url) => {
    const { current: links, device } = renderUsing(useLinks);
    expect([(await failureOf(links.open(url))).kind, device.opened]).toEqual(["unsupported", []]);
  });
});

describe("files", () => {
  test("picks one or several, and none if the user backs out", async () => {
    const { current: files, device } = renderUsing(useFiles);
    expect(await files.pick()).toEqual([]);
    device.files = [
      { name: "a.txt", content: "é" },
      { name: "b.txt", content: "" },
    ];
    const [first, ...others] = await files.pick();
    expect([first.name, first.size, [...(await first.bytes())], others]).toEqual([
      "a.txt",
      2,
      [195, 169],
      [],
    ]);
    expect(await files.pick({ multiple: true })).toHaveLength(2);
    expect(await failureOf(files.pick({ accept: ".txt" }))).toBeInstanceOf(TypeError);
  });

  test.each([
    ["मौसम 1.txt", "मौसम 1.txt"],
    ["../../etc/a", "_.._etc_a"],
    [".hidden", "hidden"],
    ["a\u202etxt.exe", "a_txt.exe"],
    ["", "file"],
    [`${"😀".repeat(300)}.jpeg`, `${"😀".repeat(55)}.jpeg`],
  ])("saves %j as %j", async (given, name) => {
    const { current: files, device } = renderUsing(useFiles);
    await files.save(given, "a", "text/plain");
    expect(device.saved.map((file) => [file.name, file.type, ...file.bytes])).toEqual([
      [name, "text/plain", 97],
    ]);
  });
});
