import { createSignal } from "solid-js";
import { Label, Responder } from "solid-responder";
import { expect, test, vi } from "vitest";
import { createNodeSurface } from "../../../src/testing/canvas.js";
import { renderRigged } from "../../support/rigged.js";

const [RED, BLUE, WHITE] = ["#ff0000", "#0000ff", "#ffffff"];

/** Draws in a square of 40 at 100,100. `at` takes pairs of its coordinates. */
function draw(paint, screenProps) {
  let ref;
  const applet = renderRigged(
    () => [
      <Responder
        ref={ref}
        x={100}
        y={100}
        width={40}
        height={40}
        onRender={({ graphics }) => paint(graphics)}
      />,
      <Responder x={0} y={0} width={9} height={9} background={BLUE} />,
    ],
    screenProps,
  );
  return { ...applet, ref, at: (...points) => points.map(([x, y]) => applet.colorAt(100 + x, 100 + y)) };
}

/** Two pixels wide to one high: red on the left, blue on the right. */
function flag() {
  const surface = createNodeSurface(console.error);
  surface.resize(20, 10, 1);
  [RED, BLUE].forEach((color, index) =>
    Object.assign(surface.context, { fillStyle: color }).fillRect(index * 10, 0, 10, 10),
  );
  return surface.context.canvas;
}

test("drawing is in the responder's own coordinates, and clipped to it", () => {
  const { at } = draw((graphics) => graphics.rect(10, -10, 99, 20, { fill: RED }));
  expect(at([9, 0], [10, 0], [10, -1], [39, 9], [40, 9], [39, 10])).toEqual([
    WHITE,
    RED,
    WHITE,
    RED,
    WHITE,
    WHITE,
  ]);
});

test("a round rectangle leaves its corners, and its outline lies inside it", () => {
  const { at } = draw((graphics) =>
    graphics.rect(0, 0, 40, 40, { fill: RED, stroke: BLUE, lineWidth: 3, radius: 12 }),
  );
  expect(at([0, 0], [4, 4], [20, 0], [20, 2], [20, 3], [39, 20], [8, 8])).toEqual([
    WHITE,
    BLUE,
    BLUE,
    BLUE,
    RED,
    BLUE,
    RED,
  ]);
});

test.each([
  ["an ellipse", (graphics) => graphics.ellipse(0, 0, 40, 20, { fill: RED }), [20, 10], [1, 1]],
  [
    "a line",
    (graphics) =>
      graphics.line(
        [
          [0, 0],
          [30, 30],
        ],
        { stroke: RED, lineWidth: 4 },
      ),
    [15, 15],
    [15, 25],
  ],
  [
    "a polygon",
    (graphics) =>
      graphics.polygon(
        [
          [0, 0],
          [40, 0],
          [0, 40],
        ],
        { fill: RED },
      ),
    [5, 5],
    [30, 30],
  ],
  [
    "a scaled path",
    (graphics) => graphics.path("M0 0h12v12H0z", 0, 0, 40, { fill: RED }),
    [18, 18],
    [22, 22],
  ],
  [
    "a clip",
    (graphics) => graphics.clip(5, 5, 10, 10, () => graphics.ellipse(0, 0, 40, 40, { fill: RED })),
    [14, 14],
    [15, 15],
  ],
  [
    "centred text",
    (graphics) =>
      graphics.text("I", 20, 20, {
        color: RED,
        fontSize: 40,
        bold: true,
        align: "center",
        baseline: "middle",
      }),
    [20, 20],
    [5, 20],
  ],
])("%s covers what it should", (_, paint, inside, outside) => {
  expect(draw(paint).at(inside, outside)).toEqual([RED, WHITE]);
});

test.each([
  [{}, [12, 15], [27, 15]],
  [{ scale: 1.5 }, [20, 22], [35, 22]],
  [{ rotation: 90 }, [20, 7], [20, 22]],
  [{ matrix: [0, 1, 1, 0, 0, 0] }, [15, 12], [15, 27]],
  [{ crop: { x: 5, y: 0, width: 10, height: 10 } }, [12, 15], [17, 15]],
])("an image drawn with %j has its colours in the right places", (options, red, blue) => {
  const image = flag();
  expect(draw((graphics) => graphics.image(image, 10, 10, options)).at(red, blue)).toEqual([RED, BLUE]);
});

test("the raw context is translated and clipped, and what is done to it harms nothing painted later", () => {
  const { at, colorAt } = draw((graphics) => {
    const { context } = graphics;
    context.fillStyle = RED;
    context.fillRect(-5, 0, 10, 10);
    graphics.rect(20, 20, 5, 5, { fill: BLUE });
    context.save();
    context.save();
    context.globalAlpha = 0;
  });
  expect(at([-1, 0], [0, 0], [20, 20])).toEqual([WHITE, RED, BLUE]);
  expect(colorAt(0, 0)).toBe(BLUE);
});

test("the signals that onRender reads repaint its responder, and no more", () => {
  const [color, setColor] = createSignal(RED);
  const { at, repainted } = draw((graphics) => graphics.rect(0, 0, 40, 40, { fill: color() }));
  repainted();
  for (const next of [BLUE, RED]) {
    setColor(next);
    expect(repainted()).toEqual([{ x: 100, y: 100, width: 40, height: 40 }]);
    expect(at([5, 5])).toEqual([next]);
  }
});

test("invalidate repaints a part, grown to hold any path that it cuts", () => {
  const { ref, repainted } = draw((graphics) => graphics.ellipse(20, 20, 10, 10, { fill: RED }));
  repainted();
  ref.invalidate({ x: 0, y: 0, width: 5, height: 5 });
  expect(repainted()).toEqual([{ x: 100, y: 100, width: 5, height: 5 }]);
  ref.invalidate({ x: 10, y: 20, width: 15, height: 2 });
  expect(repainted()).toEqual([{ x: 110, y: 119, width: 21, height: 12 }]);
});

test("a higher pixel ratio makes a larger canvas with the same layout", () => {
  const { canvas, colorAt } = draw((graphics) => graphics.rect(0, 0, 1, 1, { fill: RED }), { pixelRatio: 2 });
  expect([canvas.width, canvas.height]).toEqual([480, 640]);
  expect([colorAt(201, 201), colorAt(202, 202)]).toEqual([RED, WHITE]);
});

test("text is drawn a line at a time", () => {
  const { canvas, freshPixels } = renderRigged(() => <Label width={100}>One two three {"four"} five</Label>);
  const fillText = vi.spyOn(canvas.getContext("2d"), "fillText");
  freshPixels();
  expect(fillText.mock.calls.map(([text]) => text)).toEqual(["One two", "three four", "five"]);
});
