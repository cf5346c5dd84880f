import type { Graphics } from "solid-responder";

export const INK = "#2b2140";
export const PAPER = "#ffffff";

const LINE = 0.9;

/** Draws on a sheet of 100 by 100 units, whatever its size in pixels. */
export class Pen {
  private readonly unit: number;

  constructor(
    private readonly graphics: Graphics,
    private readonly left: number,
    private readonly top: number,
    private readonly size: number,
  ) {
    this.unit = size / 100;
  }

  /** A pen whose sheet starts at this point. */
  at(x: number, y: number, scale = 1): Pen {
    return new Pen(this.graphics, this.left + x * this.unit, this.top + y * this.unit, this.size * scale);
  }

  /** Fills SVG path data. */
  fill(data: string, fill: string): void {
    this.graphics.path(data, this.left, this.top, this.size, { fill, viewSize: 100 });
  }

  stroke(data: string, stroke = INK, width = LINE): void {
    const lineWidth = width * this.unit;
    this.graphics.path(data, this.left, this.top, this.size, { stroke, lineWidth, viewSize: 100 });
  }

  /** Fills, and outlines in ink. */
  shape(data: string, fill: string): void {
    this.fill(data, fill);
    this.stroke(data);
  }

  /** One bold line, centred on a point. */
  write(text: string, x: number, y: number, size: number, color = INK): void {
    this.graphics.text(text, this.left + x * this.unit, this.top + y * this.unit, {
      fontSize: Math.max(1, Math.round(size * this.unit)),
      color,
      bold: true,
      align: "center",
      baseline: "middle",
    });
  }
}

export const circle = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;

export function box(x: number, y: number, width: number, height: number, radius: number): string {
  const corner = (dx: number, dy: number) => `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}`;
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  const rightHalf = `h${across}${corner(1, 1)}v${down}${corner(-1, 1)}`;
  return `M${x + radius} ${y}${rightHalf}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}
