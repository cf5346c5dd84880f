import {
  createAlarms,
  createAudio,
  createNotifications,
  createWakeLock,
  useFetch,
  useFiles,
  useLinks,
} from "solid-responder/device";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { DeviceContext } from "../../src/services/device/provider.js";
import { installKaios } from "./kaios-stand-in.js";
import { failureOf, renderUsing } from "./use-service.js";

const HOUR = 3_600_000;
let phone;

/** With the platform's own back ends, in place of the kit's fakes. */
const using = (use) =>
  renderUsing(use, { platform: "kaios" }, (props) => <DeviceContext.Provider value={{}} {...props} />);

describe.each(["2.5", "3"])("on KaiOS %s", (version) => {
  beforeEach(() => void (phone = installKaios(version)));

  test("a request goes out with the system's rights, and comes back as a Response", async () => {
    const init = { method: "PROPFIND", headers: { Depth: "1" }, body: "<a/>", cache: "no-store" };
    const answer = using(useFetch).current("https://dav.test/a", init);
    expect(phone.requests).toMatchObject([
      {
        mozSystem: true,
        method: "PROPFIND",
        body: "<a/>",
        headers: { depth: "1", "cache-control": "no-cache" },
      },
    ]);
    phone.requests[0].answer(207, 'ETag: "a: b"\r\nX-Empty: \r\n', "Grüße", "https://dav.test/b");
    const response = await answer;
    expect([response.status, response.headers.get("etag"), response.url, response.redirected]).toEqual([
      207,
      '"a: b"',
      "https://dav.test/b",
      true,
    ]);
    const copy = response.clone().clone();
    expect([copy.url, copy.redirected]).toEqual(["https://dav.test/b", true]);
    expect([await response.text(), await copy.text()]).toEqual(["Grüße", "Grüße"]);
  });

  test("only the web is asked with those rights, and a request that is late or large is aborted", async () => {
    const applet = using(useFetch);
    const failures = ["file:///a", "https://a.test/", "https://b.test/"].map((url) =>
      failureOf(applet.current(url)),
    );
    const [local, large, late] = phone.requests;
    local.onerror();
    large.onprogress({ lengthComputable: true, loaded: 1, total: 3e7 });
    await applet.settle();
    applet.advance(30_000);
    expect((await Promise.all(failures)).map(({ kind }) => kind)).toEqual([
      "network",
      "too-large",
      "timeout",
    ]);
    expect([local.mozSystem, large.aborted, late.aborted]).toEqual([false, true, true]);
  });

  test("audio is on the content channel, begins where it was left, and pauses when the headphones come out", () => {
    const audio = using(() => createAudio({ src: "https://cdn.test/a.mp3", startAt: () => 12 })).current;
    audio.play();
    audio.seek(30);
    const [sound] = phone.sounds;
    expect([sound.channel, phone.channels.volumeControlChannel, audio.state]).toEqual([
      "content",
      "content",
      "loading",
    ]);
    sound.arrive(90);
    expect([audio.state, audio.position, audio.duration]).toEqual(["playing", 30, 90]);
    phone.channels.headphones = false;
    phone.channels.dispatchEvent(new Event("headphoneschange"));
    expect(audio.state).toBe("paused");
    Object.assign(sound, { error: { code: 2 } }).onerror();
    expect(audio.error.kind).toBe("network");
  });

  test("the volume is the system's, which shows it itself", async () => {
    const applet = using(() => createAudio({ src: "a.mp3" }));
    for (const step of [1, 1, 1, -1]) applet.current.changeVolume(step);
    await applet.settle();
    expect([phone.volume, applet.current.volume]).toEqual([7, undefined]);
  });

  test("the screen is locked while the applet is in front", async () => {
    const applet = using(createWakeLock);
    await applet.settle();
    expect(phone.locks).toEqual(["screen"]);
    applet.suspend();
    expect(phone.locks).toEqual([]);
  });

  test("the system gets each alarm once, keeps others' alarms, and brings the app forward for one", async () => {
    const onAlarm = vi.fn();
    phone.alarms.push({ id: -1, data: { mine: true } });
    const applet = using(() => createAlarms({ onAlarm }));
    const at = Date.now() + HOUR;
    await Promise.all([
      applet.current.set("a", at + 1),
      applet.current.set("a", at, "Tea"),
      applet.current.set("b", at + HOUR),
    ]);
    applet.restart();
    await applet.settle();
    expect(phone.alarms.map(({ date }) => date && +date)).toEqual([undefined, at, at + HOUR]);
    await phone.ring(phone.alarms[1]);
    await applet.settle();
    expect(onAlarm.mock.calls).toEqual([[{ id: "a", at: new Date(at), data: "Tea" }]]);
    expect([applet.current.startsApp, phone.launches]).toEqual([true, 1]);
    await applet.current.cancel("b");
    expect(phone.alarms).toEqual([{ id: -1, data: { mine: true } }]);
  });

  test("a notification from an earlier start can be opened, and closed", async () => {
    const onClick = vi.fn();
    const applet = using(() => createNotifications({ onClick }));
    for (const tag of ["a", "b"]) await applet.current.show("Mail", { tag });
    applet.restart();
    await applet.current.close("a");
    expect(phone.notifications.map(({ tag }) => tag)).toEqual(["b"]);
    await phone.click(phone.notifications[0]);
    await applet.settle();
    expect([onClick.mock.calls, phone.launches]).toEqual([[["b"]], 1]);
  });

  test("addresses, numbers and text go to other apps as activities", async () => {
    const links = using(useLinks).current;
    for (const url of [
      "https://a.test/b",
      "tel:*123#",
      "tel://%2B44",
      "sms:555?body=100% sure",
      "mailto:a@b.test",
    ])
      await links.open(url);
    expect(await links.share({ text: "Look", url: "https://a.test/" })).toBe(true);
    expect(phone.activities).toEqual([
      { name: "view", data: { type: "url", url: "https://a.test/b" } },
      { name: "dial", data: { type: "webtelephony/number", number: "*123#" } },
      { name: "dial", data: { type: "webtelephony/number", number: "+44" } },
      { name: "new", data: { type: "websms/sms", number: "555", body: "100% sure" } },
      { name: "new", data: { type: "mail", url: "mailto:a@b.test" } },
      { name: "share", data: { type: "text/plain", blobs: ["Look\nhttps://a.test/"] } },
    ]);
    phone.answerActivity = () => Promise.reject("ActivityCanceled");
    expect(await links.share({ text: "Look" })).toBe(false);
    phone.answerActivity = () => Promise.reject("NO_PROVIDER");
    expect((await failureOf(links.open("mailto:a@b.test"))).kind).toBe("unsupported");
  });

  test("a file is picked by an activity, and saved beside one of the same name", async () => {
    const files = using(useFiles).current;
    phone.answerActivity = () => ({ blob: new File(["abc"], "/sdcard/DCIM/a.jpg", { type: "image/jpeg" }) });
    const [picked] = await files.pick({ accept: ["image/*"] });
    expect([picked.name, (await picked.bytes()).length, phone.activities[0].data.type]).toEqual([
      "a.jpg",
      3,
      ["image/*"],
    ]);
    phone.answerActivity = () => Promise.reject("pick cancelled");
    expect(await files.pick()).toEqual([]);
    for (const name of ["a.ics", "a.ics", "../~b"]) await files.save(name, "x");
    expect(Object.keys(phone.files)).toEqual(["downloads/a.ics", "downloads/a (2).ics", "downloads/__b"]);
    phone.isFull = true;
    expect((await failureOf(files.save("c", "x"))).message).toBe("There is no room for the file.");
  });
});

test("on KaiOS 3 the worker opens a closed app for an alarm, or failing that, notifies", async () => {
  phone = installKaios("3");
  await using(() => createAlarms({ onAlarm() {} })).current.set("a", Date.now() + HOUR);
  const [alarm] = phone.alarms;
  phone.isClosed = true;
  await phone.ring(alarm);
  expect([phone.worker, phone.launches, phone.notifications]).toEqual(["/system-worker.js", 1, []]);
  phone.refusesWindows = true;
  await phone.ring(alarm);
  expect(phone.notifications.map(({ title }) => title)).toEqual(["Tides"]);
});
