import { render, screen } from "@solidjs/testing-library";
import fc from "fast-check";
import { createSignal } from "solid-js";
import { Column, Image, PlainWindow, Responder, Row, Screen, TitleWindow } from "solid-responder";
import { expect, test, vi } from "vitest";
import { ImageDecoderContext } from "../../../../src/index.js";
import { expectReferenceScreens } from "../../../support/reference-screen.js";
import { renderRigged } from "../../../support/rigged.js";
import { createDecoding, flag, settle } from "./pictures.js";

const { Decoding, decoded } = createDecoding();
const png = flag(40, 20).toBuffer("image/png");
const show = (image, options?) =>
  renderRigged(
    () => (
      <Decoding>
        <PlainWindow padding={0}>{image()}</PlainWindow>
      </Decoding>
    ),
    options,
  );

test.each([
  ["a URL", `data:image/png;base64,${png.toString("base64")}`],
  ["a Uint8Array", new Uint8Array(png)],
  ["an ArrayBuffer", new Uint8Array(png).buffer],
  ["a Blob", new Blob([png])],
  ["a drawable", flag(40, 20)],
])("shows %s, and reports its size once", async (_, src) => {
  const onLoad = vi.fn();
  const { colorAt } = show(() => <Image src={src} alt="Flag" alignSelf="start" onLoad={onLoad} />);
  await decoded();
  expect([colorAt(2, 10), colorAt(38, 10), colorAt(42, 10)]).toEqual(["#ff0000", "#0000ff", "#ffffff"]);
  expect(onLoad.mock.calls).toEqual([[{ width: 40, height: 20 }]]);
  expect(screen.getByRole("img", { name: "Flag" })).not.toHaveAttribute("aria-busy");
});

test.each([
  ["its own size", flag(40, 20), { alignSelf: "start" }, [40, 20]],
  ["its own height in a column that stretches it", flag(40, 20), {}, [240, 20]],
  ["a width that fits the screen", flag(960, 240), { alignSelf: "start" }, [240, 60]],
  ["a height that follows its width", flag(40, 20), { width: 100 }, [100, 50]],
  ["a width that follows its height", flag(40, 20), { height: 60, alignSelf: "start" }, [120, 60]],
  ["a width that follows its limit", flag(100, 200), { maxHeight: 50, alignSelf: "start" }, [25, 50]],
  ["room for its padding", flag(40, 20), { padding: 5, alignSelf: "start" }, [50, 30]],
])("takes %s", (_, src, props, size) => {
  let image;
  show(() => <Image ref={image} src={src} alt="" {...props} />);
  expect([image.bounds.width, image.bounds.height]).toEqual(size);
});

test.each([
  ["contain", ["#ffffff", "#ff0000", "#ff0000"]],
  ["cover", ["#ff0000", "#ff0000", "#ffffff"]],
  ["fill", ["#ff0000", "#ff0000", "#ff0000"]],
  ["none", ["#ffffff", "#ffffff", "#ff0000"]],
])("fit=%s places the picture in its box", (fit, colors) => {
  const { colorAt } = show(() => <Image src={flag(40, 20)} alt="" fit={fit} width={100} height={100} />);
  expect([colorAt(2, 2), colorAt(2, 50), colorAt(32, 50)]).toEqual(colors);
});

test.each([
  ["bytes that are no picture", new Uint8Array(8), /could not load its src/],
  ["an empty URL", "", /Give a URL/],
  ["a number", 7, /Give a URL, bytes or a drawable/],
])("given %s, shows its alt and reports the error", async (_, src, message) => {
  const onError = vi.fn();
  show(() => <Image src={src} alt="A cat" onError={onError} />);
  await decoded();
  expect(screen.getByRole("img", { name: "A cat" })).toHaveTextContent("A cat");
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0].message).toMatch(message);
});

test("a slow earlier source neither replaces a later one nor reports", async () => {
  const waiting = {};
  const decode = (url) => new Promise((resolve, reject) => (waiting[url] = { resolve, reject }));
  const [src, setSrc] = createSignal("slow");
  const heard = vi.fn();
  const { pixels } = show(() => (
    <ImageDecoderContext.Provider value={decode}>
      <Image src={src()} alt="Flag" onLoad={heard} onError={heard} />
    </ImageDecoderContext.Provider>
  ));
  setSrc("broken");
  setSrc("fast");
  expect(screen.getByRole("img")).toHaveAttribute("aria-busy", "true");
  waiting.fast.resolve(flag(40, 20));
  await settle();
  const fast = pixels();
  waiting.slow.resolve(flag(200, 200));
  waiting.broken.reject(new Error("Gone"));
  await settle();
  expect(pixels().equals(fast)).toBe(true);
  expect(heard.mock.calls).toEqual([[{ width: 40, height: 20 }]]);
});

test("an empty alt hides it from screen readers", () => {
  show(() => <Image src={flag(40, 20)} alt="" />);
  expect(screen.queryByRole("img")).toBeNull();
});

test("in bare jsdom it stays loading", async () => {
  render(() => (
    <Screen>
      <Image src={new Uint8Array(png)} alt="Flag" />
    </Screen>
  ));
  await settle();
  expect(screen.getByRole("img", { name: "Flag" })).toHaveAttribute("aria-busy", "true");
});

test("an unknown fit is an error that names the prop", () => {
  const onError = vi.fn();
  show(() => <Image src={flag(4, 4)} fit="stretch" />, { onError });
  expect(onError.mock.calls[0][0].message).toMatch(/<Image> got fit="stretch"/);
});

test("repainting part of a scaled picture gives the pixels of a full repaint", () => {
  const side = fc.integer({ min: 9, max: 230 });
  const fits = fc.constantFrom("contain", "cover", "fill", "none");
  fc.assert(
    fc.property(side, side, fits, side, (width, height, fit, at) => {
      const [position, setPosition] = createSignal(at % width);
      const src = flag(97, 61);
      const { repainted, pixels, freshPixels, unmount } = show(() => (
        <>
          <Image src={src} alt="" fit={fit} width={width} height={height} />
          <Responder x={position()} y={at % height} width={13} height={7} background="#00ff0080" />
        </>
      ));
      repainted();
      setPosition(3);
      expect(pixels().equals(freshPixels())).toBe(true);
      unmount();
    }),
    { seed: 3, numRuns: 20 },
  );
});

test("looks as it should", () =>
  expectReferenceScreens(
    "image",
    () => (
      <Decoding>
        <TitleWindow title="Image">
          <Image src={flag(300, 120)} alt="Flag" />
          <Row gap={8}>
            <Image src={undefined} alt="Loading" width={108} height={80} />
            <Image src={new Uint8Array(8)} alt="A cat on a garden wall" width={108} height={80} />
          </Row>
          <Column align="start">
            <Image src="" alt="Too low for an icon" height={30} />
          </Column>
        </TitleWindow>
      </Decoding>
    ),
    decoded,
  ));
