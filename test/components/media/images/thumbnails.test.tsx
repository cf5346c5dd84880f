import { createCanvas } from "@napi-rs/canvas";
import { createSignal } from "solid-js";
import { Image, ImageDecoderContext, ListBox, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { range, times } from "../../lists/rows.js";

const PHOTO = { width: 2000, height: 1500 };

async function renderDecoded(content) {
  const decoded = [];
  async function decode(source, shrinkTo) {
    await Promise.resolve();
    const { width, height } = shrinkTo(PHOTO) ?? PHOTO;
    decoded.push(`${source} ${width}×${height}`);
    return createCanvas(width, height);
  }
  const applet = renderApplet(() => (
    <ImageDecoderContext.Provider value={decode}>
      <TitleWindow title="Photos">{content()}</TitleWindow>
    </ImageDecoderContext.Provider>
  ));
  await applet.settle();
  return { applet, decoded };
}

test("a picture is decoded at the size shown, and again with room to spare when it grows", async () => {
  const [side, setSide] = createSignal(30);
  const onLoad = vi.fn();
  const { applet, decoded } = await renderDecoded(() => (
    <Image src="a" width={side()} height={side()} fit="cover" onLoad={onLoad} />
  ));
  for (const each of [60, 70, 80]) {
    setSide(each);
    await applet.settle();
  }
  expect(decoded).toEqual(["a 40×30", "a 160×120"]);
  expect(onLoad.mock.calls).toEqual([[PHOTO]]);
});

test("a grid's cells set the size, and only the thumbnails that left last are kept", async () => {
  let list;
  const { applet, decoded } = await renderDecoded(() => (
    <ListBox ref={(ref) => (list = ref)} items={range(2000)} columns={2} highlight={false}>
      {(item) => <Image src={String(item)} height={82} />}
    </ListBox>
  ));
  expect(decoded[0]).toBe("0 109×82");
  const timesFirstIsDecodedAfter = async (lines) => {
    for (const key of times(lines, "down")) {
      applet.press(key);
      await applet.settle();
    }
    list.scrollToKey(0);
    await applet.settle();
    return decoded.filter((each) => each.startsWith("0 ")).length;
  };
  expect([await timesFirstIsDecodedAfter(10), await timesFirstIsDecodedAfter(60)]).toEqual([1, 2]);
});
