/** The first canvas's pixels, once any frame that is due has been painted. */
export async function readPixels(page) {
  const { width, height, base64 } = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const canvas = document.querySelector("canvas");
    const { width, height } = canvas;
    // From a copy, since Chromium changes how it draws on a canvas that is read often.
    const copy = new OffscreenCanvas(width, height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, width, height);
    let bytes = "";
    for (let at = 0; at < data.length; at += 8192)
      bytes += String.fromCharCode.apply(null, data.subarray(at, at + 8192));
    return { width, height, base64: btoa(bytes) };
  });
  return { width, height, data: Buffer.from(base64, "base64") };
}

/** As "#rrggbb", with the alpha after it unless the pixel is opaque. */
export function colorAt({ width, data }, x, y) {
  const at = (y * width + x) * 4;
  return `#${data.toString("hex", at, at + (data[at + 3] === 255 ? 3 : 4))}`;
}

/** The rectangle around the pixels that pass a test, or undefined if none does. */
function boundsWhere({ width, height }, passes) {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!passes(x, y)) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
    }
  }
  return right === 0 ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}

export const boundsOfColor = (pixels, color) =>
  boundsWhere(pixels, (x, y) => colorAt(pixels, x, y) === color);

/** The rectangle around all that differs between two pictures, or undefined if they are the same. */
export function difference(one, other) {
  if (one.width !== other.width || one.height !== other.height)
    throw new Error("The pictures differ in size.");
  if (one.data.equals(other.data)) return undefined;
  return boundsWhere(one, (x, y) => colorAt(one, x, y) !== colorAt(other, x, y));
}

/** Empties the first canvas behind the Screen's back, as a system that is short of memory does. */
export const wipeCanvas = (page) =>
  page.evaluate(() => {
    const canvas = document.querySelector("canvas");
    canvas.getContext("2d").reset();
  });
