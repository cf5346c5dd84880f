import { bytesOf, decodeBytes } from "../hosts/node/pictures.js";
import type { DecodeImage, EncodedImage } from "../services/pictures/decoder.js";
import { canvasPackage } from "./canvas.js";

async function localBytesOf(source: EncodedImage): Promise<Buffer> {
  if (typeof source === "string" && /^(?!data:)(\w+:|\/\/)/.test(source))
    throw new Error(`A test fetches nothing, so ${source} does not load.`);
  return bytesOf(source, process.cwd());
}

/** Decodes pictures as a browser would, and `done` waits for those that have been started. */
export function createImageDecoder(): { decode: DecodeImage; done: () => Promise<unknown[]> } {
  const pending: Promise<unknown>[] = [];
  return {
    decode(source, shrinkTo) {
      const canvas = canvasPackage;
      if (!canvas) return new Promise(() => undefined);
      const picture = localBytesOf(source).then((bytes) => decodeBytes(canvas, bytes, shrinkTo));
      pending.push(picture);
      return picture;
    },
    done: () => Promise.allSettled(pending.splice(0)),
  };
}
