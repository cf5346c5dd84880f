import { ImageDecoderContext } from "../../../../src/index.js";
import { canvasPackage } from "../../../../src/testing/canvas.js";

/** A canvas that is red on the left and blue on the right, with a white disc in the middle. */
export function flag(width, height) {
  const canvas = canvasPackage.createCanvas(width, height);
  const context = canvas.getContext("2d");
  context.fillStyle = "#ff0000";
  context.fillRect(0, 0, width / 2, height);
  context.fillStyle = "#0000ff";
  context.fillRect(width / 2, 0, width / 2, height);
  context.fillStyle = "#ffffff";
  context.arc(width / 2, height / 2, Math.min(width, height) / 4, 0, 2 * Math.PI);
  context.fill();
  return canvas;
}

/** Lets promises that are already settled run their callbacks. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Decodes as a Node host does. `decoded()` waits for all that has been asked for. */
export function createDecoding() {
  const pending = [];
  async function read(source) {
    if (typeof source === "string")
      return canvasPackage.loadImage(Buffer.from(source.split(",")[1], "base64"));
    return canvasPackage.loadImage(Buffer.from("size" in source ? await source.arrayBuffer() : source));
  }
  const decode = (source) => pending[pending.push(read(source)) - 1];
  return {
    Decoding: (props) => (
      <ImageDecoderContext.Provider value={decode}>{props.children}</ImageDecoderContext.Provider>
    ),
    async decoded() {
      await settle();
      await Promise.allSettled(pending.splice(0));
      await settle();
    },
  };
}
