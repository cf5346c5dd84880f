import { createMemoryStorage, StorageError, StorageProvider } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { Camera } from "../../demos/camera/camera.js";
import { ImageDecoderContext } from "../../src/index.js";
import { installCamera, SCENE, settle } from "../services/camera-fake.js";
import { canvasPackage } from "../../src/testing/canvas.js";

async function start(storage, options = {}) {
  const applet = renderApplet(
    () => (
      <ImageDecoderContext.Provider value={(bytes) => canvasPackage.loadImage(Buffer.from(bytes))}>
        <StorageProvider storage={storage}>
          <Camera />
        </StorageProvider>
      </ImageDecoderContext.Provider>
    ),
    options,
  );
  await settle();
  async function press(...keys) {
    for (const key of keys) {
      applet.press(key);
      await settle();
    }
  }
  async function shoot() {
    await press("select");
    await applet.findByRole("img", { name: "The shot", busy: false });
  }
  return { ...applet, press, shoot };
}

test("adjust, shoot, restart, browse, save and delete", async () => {
  const { states } = installCamera();
  const storage = createMemoryStorage();
  const onExit = vi.fn();
  const first = await start(storage, { onExit });
  const readings = () =>
    ["Brightness", "Zoom"].map((name) => first.getByRole("status", { name }).textContent);
  expect(first.softkeys()).toEqual(["Photos", "Shoot", "Exit"]);
  expect([first.colorAt(0, 0), first.colorAt(160, 145)]).toEqual([SCENE.sky, SCENE.sky]);
  await first.press("up", "up", "up", "down");
  expect(first.colorAt(160, 145)).toBe(SCENE.sun);
  await first.press("left", "right", "right");
  expect(readings()).toEqual(["+1", "2.0×"]);

  for (const key of ["left", "clear", "soft-right"]) {
    await first.shoot();
    expect(first.getByRole("status")).toHaveTextContent("Kept.");
    first.keyDown("select", { repeat: true });
    expect(first.getByRole("region", { name: "Shot" })).toBeInTheDocument();
    await first.press(key);
    expect(readings()).toEqual(["+1", "2.0×"]);
  }
  expect(onExit).not.toHaveBeenCalled();
  await first.press("soft-right");
  expect([onExit.mock.calls.length, states()]).toEqual([1, ["ended"]]);
  first.unmount();

  const { press, getByRole, getAllByRole, device } = await start(storage);
  await press("soft-left");
  expect([getAllByRole("option").length, states()]).toEqual([3, ["ended", "ended"]]);
  await press("select", "left", "right", "select");
  expect(getByRole("region", { name: "Photo 2 of 3" })).toBeInTheDocument();
  expect(device.saved.map(({ name, type }) => [name, type])).toEqual([
    [expect.stringMatching(/^photo-\d+-\w+\.jpg$/), "image/jpeg"],
  ]);
  await press("soft-left", "clear");
  expect(await storage.keys("@camera/")).toHaveLength(6);
  await press("soft-left", "left", "select");
  expect([getAllByRole("option").length, (await storage.keys()).length]).toEqual([2, 4]);
  await press("clear");
  expect(states()).toEqual(["ended", "ended", "live"]);
});

test("a photo that cannot be kept stays to be seen and saved, and is kept once there is room", async () => {
  installCamera();
  const storage = createMemoryStorage();
  const { press, shoot, getByRole, getAllByRole, device } = await start(storage);
  await shoot();
  await press("5");
  const [old] = await storage.keys();
  vi.spyOn(storage, "write").mockRejectedValueOnce(new StorageError("full", "Storage is full."));
  await shoot();
  expect(getByRole("alert")).toHaveTextContent("Not kept. Storage is full.");
  await press("5", "soft-left");
  expect(getAllByRole("option")[0]).toHaveTextContent("Not kept");
  await press("select", "select");
  expect(device.saved).toHaveLength(1);
  await press("right", "soft-left", "left", "select");
  expect(getByRole("option")).not.toHaveTextContent("Not kept");
  expect(await storage.keys()).toHaveLength(2);
  expect(await storage.keys()).not.toContain(old);
});

test("without a camera the album still opens, and says which photos it cannot read", async () => {
  const storage = createMemoryStorage();
  await storage.write({ set: { "@camera/photo/2-a": { version: 2 }, "@camera/photo/1-a": { version: 1 } } });
  const { press, softkeys, getByRole, getByText } = await start(storage);
  expect([getByRole("alert").textContent, softkeys()[1]]).toEqual(["No camera was found.", "Retry"]);
  await press("soft-left", "select");
  expect(getByText("This photo is from a newer version.")).toBeInTheDocument();
  await press("right");
  expect(getByText("This photo is damaged.")).toBeInTheDocument();
  expect(await storage.keys()).toHaveLength(2);
});
