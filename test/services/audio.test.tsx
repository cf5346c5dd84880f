import { batch, createEffect, createSignal } from "solid-js";
import { useApplication } from "solid-responder";
import { createAudio, DeviceProvider } from "solid-responder/device";
import { expect, test, vi } from "vitest";
import { renderUsing } from "./use-service.js";

const A = "https://cdn.test/a.mp3";
const B = "https://cdn.test/b.mp3";

function start(options = {}, device = {}) {
  const applet = renderUsing(() => createAudio({ src: A, ...options }), {
    device: { audioDuration: 60, ...device },
  });
  return { applet, audio: applet.current };
}

test("loads nothing until it plays, goes on in the background, and ends once", () => {
  const onEnded = vi.fn();
  const { applet, audio } = start({ onEnded, startAt: () => 50 });
  expect([audio.state, audio.position, audio.duration, applet.device.audio]).toEqual([
    "paused",
    50,
    undefined,
    undefined,
  ]);
  audio.play();
  applet.suspend();
  applet.advance(3000);
  expect([audio.state, audio.position, audio.duration]).toEqual(["playing", 53, 60]);
  applet.advance(20_000);
  expect([audio.state, audio.position, onEnded.mock.calls.length]).toEqual(["ended", 60, 1]);
  audio.play();
  expect(applet.device.audio).toEqual({ src: A, position: 0, playing: true });
});

test("the position changes once a second, and is exact after a pause", () => {
  const seen = [];
  const applet = renderUsing(() => {
    const audio = createAudio({ src: A });
    createEffect(() => seen.push(audio.position));
    return audio;
  });
  applet.current.play();
  applet.advance(2500);
  applet.current.pause();
  applet.advance(5000);
  expect(seen).toEqual([0, 1, 2, 2.5]);
  expect(applet.pending().timers).toBe(0);
});

test("seeks before it has loaded, and never beyond the ends", () => {
  const { applet, audio } = start();
  audio.seek(20);
  audio.play();
  expect(applet.device.audio.position).toBe(20);
  expect([-5, 99].map((to) => (audio.seek(to), audio.position))).toEqual([0, 60]);
  expect(() => audio.seek(NaN)).toThrow("seek() got NaN");
});

test("a new address plays from its own start, whether it is set before or after play()", () => {
  const [src, setSrc] = createSignal();
  const { applet, audio } = start({ src, startAt: () => (src() === B ? 7 : 0) });
  expect(audio.state).toBe("empty");
  batch(() => (setSrc(A), audio.play()));
  applet.advance(2000);
  setSrc(B);
  expect(applet.device.audio).toEqual({ src: B, position: 7, playing: true });
  setSrc();
  expect([audio.state, applet.device.audio]).toEqual(["empty", undefined]);
});

test("a failure has a cause, and play() tries again from the same place", () => {
  const { applet, audio } = start();
  audio.play();
  applet.advance(4000);
  applet.device.online = false;
  applet.advance(1000);
  expect([audio.state, audio.error.kind, audio.position]).toEqual(["failed", "offline", 4]);
  applet.device.online = true;
  audio.play();
  expect([audio.state, audio.error, applet.device.audio.position]).toEqual(["playing", undefined, 4]);
  applet.device.unplugHeadphones();
  expect([audio.state, applet.device.audio.playing]).toEqual(["paused", false]);
  applet.device.breakAudio();
  expect(audio.error.message).toBe("The audio is damaged.");
});

test("a back end of your own that stays silent times out, and is closed", () => {
  const track = { play: vi.fn(), pause: vi.fn(), seek: vi.fn(), close: vi.fn() };
  const services = { audio: { open: () => track, changeVolume: () => undefined } };
  const applet = renderUsing(
    () => createAudio({ src: A }),
    {},
    (props) => <DeviceProvider services={services} {...props} />,
  );
  applet.current.play();
  expect(applet.current.state).toBe("loading");
  applet.advance(120_000);
  expect([applet.current.error.kind, track.close.mock.calls.length]).toEqual(["timeout", 1]);
});

test("the volume keys act once something is open", () => {
  const { applet, audio } = start();
  applet.press("volume-up");
  audio.play();
  applet.press("volume-up", "volume-up", "volume-down");
  expect([audio.volume, applet.device.volume]).toEqual([0.6, 0.6]);
});

test("it falls silent when the applet stops, and closes when it ends", () => {
  const applet = renderUsing(() => [createAudio({ src: A }), useApplication()]);
  const [audio, application] = applet.current;
  audio.play();
  application.exit();
  expect(applet.device.audio.playing).toBe(false);
  applet.restart();
  audio.play();
  expect(applet.device.audio).toBeUndefined();
});

test("says so where it is unsupported", () => {
  const { audio } = start({}, { unsupported: ["audio"] });
  audio.play();
  expect([audio.state, audio.error.message]).toEqual(["unsupported", "This device cannot play audio."]);
});
