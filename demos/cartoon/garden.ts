import { circle, PAPER, type Pen } from "./pen.js";

const SEASONS = {
  summer: { sky: "#8fd8ff", hills: "#8fd694", ground: "#55b85f" },
  autumn: { sky: "#ffd9a3", hills: "#e8b168", ground: "#b98a45" },
  winter: { sky: "#7f9bd1", hills: "#c5d5f0", ground: "#f4f8ff" },
  spring: { sky: "#cdf1f2", hills: "#b9e8a5", ground: "#86d072" },
  night: { sky: "#232a63", hills: "#2f4a78", ground: "#2c6563" },
};

type Season = keyof typeof SEASONS;

/** Where leaves, snowflakes and stars hang. */
// prettier-ignore
const SPECKS = [
  [7, 9], [22, 27], [9, 44], [34, 6], [29, 45], [46, 36], [58, 47], [66, 7], [62, 31], [80, 29], [93, 14], [15, 34],
] as const;

function drawFlower(pen: Pen, x: number, y: number, color: string): void {
  for (let petal = 0; petal < 5; petal++) {
    const angle = (petal * 2 * Math.PI) / 5;
    pen.fill(circle(x + 2 * Math.sin(angle), y - 2 * Math.cos(angle), 1.5), color);
  }
  pen.fill(circle(x, y, 1.2), "#ffc531");
}

function drawSky(pen: Pen, season: Season): void {
  if (season === "summer") {
    pen.fill(circle(13, 44, 10), "#c9eeee");
    pen.fill(circle(13, 44, 7), "#ffd84d");
  }
  SPECKS.forEach(([x, y], index) => {
    if (season === "autumn") pen.fill(`M${x} ${y}q0 6 6 5q0-6-6-5z`, index % 2 ? "#d9542b" : "#e8892b");
    if (season === "winter") pen.fill(circle(x, y, 1 + (index % 3) * 0.3), PAPER);
    if (season === "night") pen.fill(circle(x, y, 0.5 + (index % 2) * 0.3), "#fff3b8");
  });
  if (season === "night") pen.fill("M81 38a9 9 0 1 0 10 12a8 8 0 0 1-10-12z", "#fff3b8");
}

export function drawGarden(pen: Pen, season: Season): void {
  const { sky, hills, ground } = SEASONS[season];
  pen.fill("M0 0h100v100H0z", sky);
  drawSky(pen, season);
  pen.fill("M0 68q20-14 44-3q28-14 56-1v36H0z", hills);
  pen.fill("M0 82q50-8 100 0v18H0z", ground);
  if (season === "summer") pen.stroke("M52 90l-1-3m3 3l1-4M60 97l-1-3m3 3l1-4", "#2f8a44");
  if (season === "spring") {
    drawFlower(pen, 8, 88, "#ff8fb8");
    drawFlower(pen, 10, 70, PAPER);
    drawFlower(pen, 61, 95, PAPER);
  }
}
