import type { Graphics } from "solid-responder";
import { drawBalloon, drawPhone, drawSnail, drawWinterClothes } from "./cast.js";
import { drawGarden } from "./garden.js";
import { INK, PAPER, Pen } from "./pen.js";

export interface Page {
  readonly name: string;
  /** All that the picture shows and says, for screen readers. */
  readonly description: string;
  draw(pen: Pen): void;
}

export const TITLE = "Speed Dial";

export const PAGES: readonly [Page, ...Page[]] = [
  {
    name: "Start",
    description: `${TITLE}, starring Sid, a snail with speed lines behind him.`,
    draw(pen) {
      pen.fill("M0 0h100v100H0z", "#ffd84d");
      pen.fill("M0 88h100v12H0z", "#55b85f");
      pen.write(TITLE, 50, 15, 16);
      pen.write("starring Sid", 50, 30, 9);
      pen.stroke("M10 60h15M5 68h17M11 76h13", INK, 1.4);
      drawSnail(pen.at(25, 42, 1.35), "cheerful");
    },
  },
  {
    name: "Panel 1 of 4",
    description: "Summer. Sid sees a phone across the lawn, and says: “I’ll just give Mum a quick call.”",
    draw(pen) {
      drawGarden(pen, "summer");
      drawPhone(pen.at(68, 40), false);
      drawSnail(pen.at(2, 62, 0.9), "cheerful");
      drawBalloon(pen, ["I’ll just give Mum", "a quick call."], 35, 54);
    },
  },
  {
    name: "Panel 2 of 4",
    description: "Autumn. Leaves fall. Sid, sweating, is halfway to the phone: “Whoa. Pace yourself, Sid.”",
    draw(pen) {
      drawGarden(pen, "autumn");
      drawPhone(pen.at(68, 40), false);
      pen.stroke("M0 94h20", "#f3e6c4", 2);
      drawSnail(pen.at(16, 62, 0.9), "straining");
      pen.shape("M36 57q-4 5 0 5.5q3.5-.5 0-5.5zM60 62q-4 5 0 5.5q3.5-.5 0-5.5z", "#8fd8ff");
      drawBalloon(pen, ["Whoa. Pace", "yourself, Sid."], 48, 54);
    },
  },
  {
    name: "Panel 3 of 4",
    description: "Winter. In a hat and scarf, on a snowdrift, Sid at last bumps the call key. Beep!",
    draw(pen) {
      drawGarden(pen, "winter");
      drawPhone(pen.at(68, 40), true);
      pen.shape("M68 49q0-7 8-7h13q7 0 7 7q-4 1-7-1q-4 2-8 0q-7 2-13 1z", PAPER);
      pen.fill("M0 100q20-18 45-18q20 0 30 10q15 1 25-2v10z", PAPER);
      pen.stroke("M14 90q14-8 31-8q20 0 30 10q15 1 25-2", "#b3c4e6");
      const sid = pen.at(31.5, 50.5, 0.9);
      drawSnail(sid, "cheerful");
      drawWinterClothes(sid);
      pen.write("BEEP!", 50.8, 19.8, 19);
      pen.write("BEEP!", 50, 19, 19, "#ffe66b");
    },
  },
  {
    name: "Panel 4 of 4",
    description: "Spring. Mum answers, and Sid’s eyes pop: “Twice in ten years?! What’s wrong?”",
    draw(pen) {
      drawGarden(pen, "spring");
      drawPhone(pen.at(68, 40), true);
      pen.stroke("M64 48q-3-3-2-7M59.5 50q-4.5-5-3-11");
      drawSnail(pen.at(17, 60, 0.9), "startled");
      pen.stroke("M38 60l-3-3M45 58l-1-4M52 58l1-4");
      drawBalloon(pen, ["Twice in ten years?!", "What’s wrong?"], 76, 42);
    },
  },
  {
    name: "End",
    description: "The End. Worn out by the rush, Sid sleeps under the moon.",
    draw(pen) {
      drawGarden(pen, "night");
      pen.write("The End", 50, 18, 17, PAPER);
      drawSnail(pen.at(22, 54, 1.05), "asleep");
      pen.write("z", 56, 50, 8, PAPER);
      pen.write("Z", 63, 42, 10, PAPER);
    },
  },
];

/** Draws a page as large as fits, square and centred. */
export function drawPage(page: Page, graphics: Graphics, width: number, height: number): void {
  const size = Math.min(width, height);
  const left = Math.floor((width - size) / 2);
  const top = Math.floor((height - size) / 2);
  graphics.clip(left, top, size, size, () => page.draw(new Pen(graphics, left, top, size)));
  graphics.rect(left, top, size, size, { stroke: INK, lineWidth: size > 140 ? 2 : 1 });
}
