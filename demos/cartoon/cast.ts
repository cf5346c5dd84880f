import { box, circle, INK, PAPER, type Pen } from "./pen.js";

const SKIN = "#ffe3a1";
const RED = "#e5484d";

type Mood = "cheerful" | "straining" | "startled" | "asleep";

const MOUTHS: Record<Mood, string> = {
  cheerful: "M33 21.5q3 3.6 6 0",
  straining: "M33.5 23q1.4-1.4 2.7 0t2.7 0",
  startled: circle(36, 22.8, 1.7),
  asleep: "M34.5 22.5q1.5 1.4 3 0",
};

function drawEye(pen: Pen, x: number, y: number, mood: Mood): void {
  if (mood === "asleep") {
    pen.shape(circle(x, y, 3.4), SKIN);
    pen.stroke(`M${x - 2} ${y}q2 2 4 0`);
    return;
  }
  const startled = mood === "startled";
  pen.shape(circle(x, y, startled ? 4.3 : 3.4), PAPER);
  pen.fill(circle(x + 1, y + 0.2, startled ? 0.9 : 1.5), INK);
  if (mood === "straining") pen.shape(`M${x - 3.3} ${y - 1}a3.4 3.4 0 0 1 6.7 .8z`, SKIN);
}

/** Sid faces right. He is 44 units long and 36 high. */
export function drawSnail(pen: Pen, mood: Mood): void {
  const stalks = "M33 17L31 8M38 17l2.5-9";
  pen.stroke(stalks, INK, 3.2);
  pen.stroke(stalks, SKIN, 1.5);
  pen.shape("M1 36q3-5 10-6h15q3-2 3-9a6.5 6.5 0 0 1 13 0v5q0 10-10 10z", SKIN);
  pen.shape(circle(17, 21, 12), "#f08a4b");
  pen.stroke("M17 21a2 2 0 0 1 4 0a4.5 4.5 0 0 1-9 0a7 7 0 0 1 7-7q8 0 9.8 8", "#8f3b1b", 1.2);
  pen.fill(circle(32, 24.8, 1.6), "#ffab9b");
  pen.stroke(MOUTHS[mood]);
  drawEye(pen, 31, 7, mood);
  drawEye(pen, 40, 7, mood);
}

/** Goes on Sid's sheet. */
export function drawWinterClothes(pen: Pen): void {
  pen.shape("M9 12q1-9 8-9t8 9z", RED);
  pen.shape(box(7.5, 10, 19, 4, 2) + circle(17, 2.5, 2.4), PAPER);
  pen.shape("M28 26q7 3 14.4 .5l-1 4q-7 2-11 .5l-1 6h-4z", RED);
}

/** The phone is 28 units wide and 54 high. While it calls Mum, its screen is lit. */
export function drawPhone(pen: Pen, calling: boolean): void {
  pen.shape(box(20, 0, 4, 9, 1.5), INK);
  pen.shape(box(0, 5, 28, 49, 6), "#5567d9");
  pen.stroke("M11 8.3h6");
  pen.shape(box(3, 11, 22, 14, 2), calling ? "#d8ff8a" : "#a9c0a6");
  if (calling) pen.write("Mum", 14, 18, 7.5);
  else pen.stroke("M7 21.5v-1m2.5 1v-3m2.5 3v-5M17 15h4.5v2.5H17z", "#4b6350");
  pen.fill(box(3, 27.5, 7, 4.5, 2), "#5fe38a");
  pen.fill(circle(14, 29.7, 2.5), PAPER);
  pen.fill(box(18, 27.5, 7, 4.5, 2), "#ff8585");
  for (let key = 0; key < 12; key++) {
    pen.fill(box(3.5 + 7.5 * (key % 3), 34 + 4.4 * Math.floor(key / 3), 6, 3, 1.4), "#e6eaff");
  }
}

/** A balloon across the top of the panel, whose tail ends at a point. */
export function drawBalloon(pen: Pen, lines: readonly string[], x: number, y: number): void {
  const height = 6 + 10.5 * lines.length;
  const foot = 3 + height;
  pen.shape(box(3, 3, 94, height, 7), PAPER);
  // The tail is open at the top, and its paper hides the balloon's outline there.
  pen.fill(`M${x - 1} ${foot - 1}v1L${x} ${y}L${x + 7} ${foot}v-1z`, PAPER);
  pen.stroke(`M${x - 1} ${foot}L${x} ${y}L${x + 7} ${foot}`);
  lines.forEach((line, index) => pen.write(line, 50, 11 + 10.5 * index, 8.6));
}
