import { PNG } from "pngjs";

/** A keypad on a disc, as a PNG file. It is in the app's own colour, so it cannot be a static file. */
export function drawDefaultIcon(size: number, color: string): Buffer {
  const rgb = Array.from(Buffer.from(color.slice(1), "hex"));
  const pitch = size * 0.18;
  const covered = (radius: number, x: number, y: number) =>
    Math.max(0, Math.min(1, radius - Math.hypot(x, y) + 0.5));
  const fromNearestKey = (at: number) => at - pitch * Math.max(-1, Math.min(1, Math.round(at / pitch)));

  const pixels: number[] = [];
  for (let y = 0.5 - size / 2; y < size / 2; y++) {
    for (let x = 0.5 - size / 2; x < size / 2; x++) {
      const white = covered(size * 0.06, fromNearestKey(x), fromNearestKey(y));
      pixels.push(...rgb.map((value) => value + (255 - value) * white), 255 * covered(size * 0.45, x, y));
    }
  }

  const png = new PNG({ width: size, height: size });
  png.data.set(pixels);
  // Flat colours compress to half the size with no row filter and with zlib's usual strategy.
  return PNG.sync.write(png, { filterType: 0, deflateStrategy: 0 });
}
