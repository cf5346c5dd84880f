import { mkdirSync, writeFileSync } from "node:fs";
import { classicTheme, darkTheme, highContrastTheme } from "solid-responder";
import { canvasPackage } from "../../src/testing/canvas.js";
import { renderRigged } from "./rigged.js";

/** Every way in which a screen should be looked at. */
export const LOOKS = [
  {},
  { theme: darkTheme },
  { theme: highContrastTheme },
  { theme: classicTheme },
  { largeText: true },
  { locale: "ar" },
  { width: 320, height: 240 },
  { width: 128, height: 160 },
];

const GAP = 6;

/** Writes `test-output/<name>.png`, with a row for each `[applet, act?]` and a column for each look. */
export async function writeContactSheet(name, rows, looks = LOOKS) {
  const width = looks.reduce((sum, look) => sum + (look.width ?? 240) + GAP, GAP);
  const sheet = canvasPackage.createCanvas(width, GAP + rows.length * (320 + GAP));
  const context = sheet.getContext("2d");
  context.fillStyle = "#8a6f8a";
  context.fillRect(0, 0, sheet.width, sheet.height);
  for (const [row, [applet, act]] of rows.entries()) {
    let x = GAP;
    for (const look of looks) {
      const rendered = renderRigged(applet, look);
      await act?.(rendered);
      rendered.repainted();
      context.drawImage(rendered.canvas, x, GAP + row * (320 + GAP));
      x += rendered.canvas.width + GAP;
      rendered.unmount();
    }
  }
  mkdirSync("test-output", { recursive: true });
  writeFileSync(`test-output/${name}.png`, sheet.toBuffer("image/png"));
}
