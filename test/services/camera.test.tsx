import { createSignal, Show } from "solid-js";
import { CameraPreview, createCamera } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { afterEach, expect, test, vi } from "vitest";
import { canvasPackage } from "../../src/testing/canvas.js";
import { expectReferenceScreens } from "../support/reference-screen.js";
import { installCamera, SCENE, settle } from "./camera-fake.js";

afterEach(() => vi.unstubAllGlobals());

async function start(options = {}, { shown = () => true, hidden = () => false, ...screen } = {}) {
  let camera;
  function Finder() {
    camera = createCamera(options);
    return <CameraPreview camera={camera} hidden={hidden()} />;
  }
  const applet = renderApplet(
    () => (
      <Show when={shown()}>
        <Finder />
      </Show>
    ),
    screen,
  );
  const firstState = camera.state;
  await settle();
  return { ...applet, camera, firstState };
}

const channels = (color) => [...Buffer.from(color.slice(1), "hex")];
const distance = (a, b) => Math.max(...a.map((value, index) => Math.abs(value - b[index])));

test("it starts, and shows the whole frame between black bars", async () => {
  installCamera();
  const { camera, firstState, colorAt } = await start();
  expect([firstState, camera.state, camera.message]).toEqual(["starting", "live", undefined]);
  expect(camera.size).toEqual({ width: 640, height: 480 });
  expect([60, 80, 160, 240].map((y) => colorAt(120, y))).toEqual([
    "#000000",
    SCENE.sky,
    SCENE.sun,
    SCENE.ground,
  ]);
});

test("the preview paints 15 times a second, and asks for no frame while hidden", async () => {
  installCamera();
  const [hidden, setHidden] = createSignal(false);
  const { advance, repainted, pending } = await start({}, { hidden });
  repainted();
  const painted = Array.from({ length: 101 }, () => (advance(10), repainted())).filter(
    (rects) => rects.length > 0,
  );
  expect(painted).toHaveLength(15);
  setHidden(true);
  repainted();
  expect(pending().frames).toBe(0);
});

test.each([-1, 0, 0.5])(
  "at brightness %d, software zoom gives a snapshot like the preview",
  async (level) => {
    installCamera();
    const { camera, colorAt } = await start({ aspectRatio: 3 / 4 });
    expect(colorAt(160, 160)).toBe(SCENE.sky);
    camera.setZoom(2);
    camera.setBrightness(level);
    const image = await canvasPackage.loadImage(Buffer.from(await camera.snapshot()));
    expect([image.width, image.height]).toEqual([360, 480]);
    const photo = canvasPackage.createCanvas(240, 320).getContext("2d");
    photo.drawImage(image, 0, 0, 240, 320);
    for (const [x, y, color] of [
      [160, 160, SCENE.sun],
      [20, 20, SCENE.sky],
      [20, 310, SCENE.ground],
    ]) {
      const expected = channels(color).map((value) => Math.min(255, value * 2 ** level));
      expect(distance(expected, channels(colorAt(x, y)))).toBeLessThan(2);
      expect(distance(expected, photo.getImageData(x, y, 1, 1).data)).toBeLessThan(6);
    }
  },
);

test("values beyond the range count as its end, and NaN is refused", async () => {
  installCamera();
  const { camera } = await start();
  camera.setZoom(99);
  camera.setBrightness(-99);
  expect(() => camera.setZoom(NaN)).toThrow("setZoom() got NaN");
  expect([camera.zoom, camera.brightness]).toEqual([4, -1]);
  await expect(start({ facing: "left" })).rejects.toThrow('facing "left"');
  await expect(start({ aspectRatio: 0 })).rejects.toThrow("aspectRatio 0");
});

test.each([
  [
    "a webcam",
    { zoom: { min: 100, max: 500 }, brightness: { min: 0, max: 200, step: 20 } },
    5,
    [{ zoom: 200 }, { brightness: 160 }],
  ],
  [
    "a phone",
    { zoom: { min: 0.5, max: 8 }, exposureCompensation: { min: -2, max: 2 } },
    8,
    [{ zoom: 2 }, { exposureCompensation: 1 }],
  ],
])(
  "%s zooms and brightens by itself, and again after a resume",
  async (_name, offered, maxZoom, advanced) => {
    const { applyConstraints } = installCamera(offered);
    const { camera, colorAt, resume, suspend } = await start({ aspectRatio: 3 / 4 });
    camera.setZoom(2);
    camera.setBrightness(0.5);
    await settle();
    expect(applyConstraints).toHaveBeenLastCalledWith({ advanced });
    expect([camera.maxZoom, colorAt(160, 160)]).toEqual([maxZoom, SCENE.sky]);
    suspend("call");
    applyConstraints.mockClear();
    resume("call");
    await settle();
    expect(applyConstraints.mock.calls).toEqual([[{ advanced }]]);
  },
);

test("software takes over from a device that refuses", async () => {
  const { applyConstraints } = installCamera({ zoom: { min: 1, max: 4 } });
  const { camera, colorAt } = await start({ aspectRatio: 3 / 4 });
  applyConstraints.mockRejectedValue(new Error("No."));
  camera.setZoom(2);
  await settle();
  expect(colorAt(160, 160)).toBe(SCENE.sun);
});

const RELEASES = [
  ["on suspend", ({ suspend }) => suspend("call")],
  ["on exit", ({ press }) => press("clear")],
  ["with its owner", ({ setShown }) => setShown(false)],
  ["with the Screen", ({ unmount }) => unmount()],
  ["while inactive", ({ setActive }) => setActive(false)],
];

test.each(
  RELEASES.flatMap(([name, release]) => [
    [name, false, release],
    [`${name}, if granted late`, true, release],
  ]),
)("it is released %s", async (_name, late, release) => {
  const { getUserMedia, createStream, states } = installCamera();
  let grant = () => {};
  if (late)
    getUserMedia.mockReturnValueOnce(new Promise((resolve) => (grant = () => resolve(createStream()))));
  const [[shown, setShown], [active, setActive]] = [createSignal(true), createSignal(true)];
  const applet = await start({ active }, { shown });
  expect(states()).toEqual(late ? [] : ["live"]);
  release({ ...applet, setShown, setActive });
  grant();
  await settle();
  expect(states()).toEqual(["ended"]);
  await expect(applet.camera.snapshot()).rejects.toThrow("needs a live camera");
});

test("it is taken again on resume, and when it turns round", async () => {
  const { states, getUserMedia } = installCamera();
  const [facing, setFacing] = createSignal("back");
  const { camera, resume, suspend } = await start({ facing });
  suspend("call");
  expect(camera.state).toBe("paused");
  resume("call");
  expect(camera.state).toBe("starting");
  setFacing("front");
  await settle();
  expect([camera.state, ...states()]).toEqual(["live", "ended", "ended", "live"]);
  expect(getUserMedia.mock.lastCall[0]).toMatchObject({ audio: false, video: { facingMode: "user" } });
});

test.each([
  ["NotFoundError", "missing", "No camera was found."],
  ["NotAllowedError", "denied", "The camera is blocked. Allow it in the settings."],
  ["SecurityError", "denied", "The camera is blocked. Allow it in the settings."],
  ["NotReadableError", "busy", "Another app is using the camera."],
  ["TypeError", "failed", "The camera could not start."],
])("%s is the state %s, until a retry works", async (name, state, message) => {
  const { getUserMedia } = installCamera();
  getUserMedia.mockRejectedValue(new DOMException("", name));
  const { camera, getByRole } = await start();
  expect([camera.state, camera.failed, getByRole("alert").textContent]).toEqual([state, true, message]);
  getUserMedia.mockReset();
  camera.retry();
  await settle();
  expect([camera.state, camera.failed]).toEqual(["live", false]);
});

test("without the permission to pan, tilt and zoom, it zooms in software", async () => {
  const { getUserMedia, createStream } = installCamera();
  getUserMedia.mockImplementation(async ({ video }) => {
    if (video.zoom) throw new DOMException("", "NotAllowedError");
    return createStream();
  });
  const { camera, colorAt } = await start();
  camera.setZoom(4);
  expect([camera.state, camera.zoom, colorAt(120, 110)]).toEqual(["live", 4, SCENE.sun]);
});

test("a track that ends is a state", async () => {
  const { tracks } = installCamera();
  const { camera, pending, repainted } = await start();
  tracks[0].onended();
  repainted();
  expect([camera.state, camera.size, pending().frames]).toEqual(["ended", undefined, 0]);
});

test("without mediaDevices there is no camera, or the page is insecure, in the language in force", async () => {
  const locale = { lang: "de", words: { cameraMissing: "Keine Kamera gefunden." } };
  expect((await start({}, { locale })).camera.message).toBe("Keine Kamera gefunden.");
  vi.stubGlobal("isSecureContext", false);
  expect((await start()).camera.state).toBe("insecure");
});

test("the preview looks like its reference screens", async () => {
  const Finder = () => <CameraPreview camera={createCamera()} />;
  await expectReferenceScreens("camera-missing", () => <Finder />);
  installCamera();
  await expectReferenceScreens("camera-live", () => <Finder />, settle);
});
