import fc from "fast-check";
import { createSignal } from "solid-js";
import { createStore, produce } from "solid-js/store";
import { arabic, Chart, Label, lightTheme, PlainWindow, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";
import { scaleFor, shareOf, thinned } from "../../../components/charts/scale.js";
import { bitsOf, greysIn, OLED } from "../../support/one-bit.js";
import { expectReferenceScreens } from "../../support/reference-screen.js";
import { renderRigged } from "../../support/rigged.js";

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const SERIES = [
  { label: "In", data: [20, 21, null, 22, 23, 21, 20] },
  { label: "Out", data: [5, -3, 8, 12, NaN, 9, undefined] },
];

const inWindow = (props) => () => (
  <TitleWindow title="Chart">
    <Chart grow {...props} />
  </TitleWindow>
);
const show = (props, options) => renderApplet(inWindow(props), options);

/** A chart with no axes in one bit, as rows of text. */
function picture(props, width, height, options) {
  const applet = renderApplet(
    () => (
      <PlainWindow fullscreen padding={0}>
        <Chart axes={false} grow {...props} />
      </PlainWindow>
    ),
    { ...OLED, width, height, ...options },
  );
  return bitsOf(applet)
    .replace(/0/g, ".")
    .replace(/1/g, "#")
    .match(new RegExp(`.{${width}}`, "g"));
}

describe("the picture", () => {
  test("of a line goes from side to side, and from the least value to the greatest", () =>
    expect(picture({ data: [10, 13, 10] }, 7, 4)).toEqual(["...#...", "..#.#..", ".#...#.", "#.....#"]));

  test.each([null, undefined, NaN, Infinity])("has a gap for %s", (gap) =>
    expect(picture({ data: [0, 0, gap, 1, 1] }, 9, 2)).toEqual(["......###", "###......"]),
  );

  test("has bars that stand on zero, or hang from it", () =>
    expect(picture({ type: "bar", data: [2, -1] }, 8, 4)).toEqual([
      ".###....",
      ".###....",
      ".###.###",
      ".....###",
    ]));

  test("stops at a fixed end", () =>
    expect(picture({ data: [-1e300, 1, 1e300], min: 0, max: 2 }, 3, 3)).toEqual(["..#", ".#.", "#.."]));

  test("keeps room for `points`, and shows only the last so many", () => {
    expect(picture({ data: [0, 1], points: 4 }, 4, 2)).toEqual(["...#", "..#."]);
    expect(picture({ data: [99, 1, 0, 0, 1], points: 4 }, 4, 2)).toEqual(["#..#", ".##."]);
  });

  test("runs from the right in Arabic, unless told otherwise", () => {
    expect(picture({ data: [0, 1] }, 2, 2, { locale: arabic })).toEqual(["#.", ".#"]);
    expect(picture({ data: [0, 1], dir: "ltr" }, 2, 2, { locale: arabic })).toEqual([".#", "#."]);
  });

  test.each(["line", "bar"])("of a %s keeps single peaks among a million values", (type) => {
    const data = new Float32Array(1_000_000);
    data[250_001] = 1;
    data[777_777] = -1;
    const rows = picture({ type, data }, 100, 21);
    expect([rows[0].indexOf("#"), rows[20].indexOf("#")]).toEqual([25, 77]);
  });

  test.each(["line", "bar"])("tells five series of type %s apart in one bit", (type) => {
    const alone = (index) => {
      const series = DAYS.slice(0, 5).map((_, at) => ({ label: "", data: at === index ? [1, 1] : [] }));
      const rows = picture({ type, series, min: 0, max: 2 }, 128, 64).slice(20);
      return rows.map((row) => row.replace(/^\.+|\.+$/g, "").slice(0, 9)).join();
    };
    expect(new Set([0, 1, 2, 3, 4].map(alone)).size).toBe(5);
  });

  test.each(["line", "bar"])("of type %s is as its references", async (type) => {
    const props = { type, label: "°C", labels: DAYS, series: SERIES };
    await expectReferenceScreens(`chart-${type}`, inWindow(props));
    const applet = show(props, OLED);
    expect(greysIn(applet)).toBe(0);
    expect(applet).toMatchScreen(`chart-${type}-monochrome`);
  });

  test("has the series' own colour", () => {
    const colorOf = (props) => show({ type: "bar", axes: false, data: [1], ...props }).colorAt(120, 200);
    expect([colorOf({}), colorOf({ color: "#123456" })]).toEqual([lightTheme.colors.accent, "#123456"]);
  });

  test("is drawn without an error for any values, in any room", () =>
    fc.assert(
      fc.property(
        fc.array(fc.option(fc.double()), { maxLength: 9 }),
        fc.record({
          type: fc.constantFrom("line", "bar"),
          axes: fc.boolean(),
          width: fc.nat(128),
          height: fc.nat(64),
        }),
        fc.constantFrom(OLED, {}),
        (data, props, look) => {
          const applet = renderRigged(inWindow({ ...props, grow: false, data, labels: DAYS }), look);
          expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
          applet.unmount();
        },
      ),
      { seed: 1, numRuns: 60 },
    ));
});

describe("the scale", () => {
  test.each([
    [[0, 97], {}, [0, 20, 40, 60, 80, 100]],
    [[0.1, 0.31], {}, [0.1, 0.15, 0.2, 0.25, 0.3, 0.35]],
    [[-3, 23], {}, [-10, 0, 10, 20, 30]],
    [[1013.2, 1013.9], {}, [1013.2, 1013.4, 1013.6, 1013.8, 1014]],
    [[7, 7], {}, [6, 6.5, 7, 7.5, 8]],
    [[0, 0], {}, [0, 0.2, 0.4, 0.6, 0.8, 1]],
    [[40, 45], { min: 0 }, [0, 10, 20, 30, 40, 50]],
    [[40, 45], { min: 3, max: 28 }, [5, 10, 15, 20, 25]],
  ])("of %j within %j has the ticks %j", ([min, max], limits, ticks) =>
    expect(scaleFor({ min, max }, limits, 5).ticks).toEqual(ticks),
  );

  test("holds any data, with a few ticks in order", () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(number, fc.option(number), (one, other) => {
        const [min, max] = [one, other ?? one].sort((a, b) => a - b);
        const scale = scaleFor({ min, max }, {}, 5);
        expect(scale.min <= min && scale.max >= max && scale.min < scale.max).toBe(true);
        const shares = thinned(scale.ticks, 5).map((tick) => shareOf(tick, scale));
        expect(shares.length).toBeGreaterThan(1);
        expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each([
    ["en", [0, 40_000], "40K"],
    ["de", [0, 0.5], "0,5"],
    ["ar-EG", [0, 50], "٥٠"],
    ["not a tag", [0, 5000], "5,000"],
  ])("in %s, writes the top of %j as %s", (locale, data, top) =>
    expect(show({ data }, { locale }).text()).toContain(top),
  );
});

describe("the text alternative", () => {
  test.each([
    [{}, "No data"],
    [{ data: [null, NaN] }, "No data"],
    [{ series: [] }, "No data"],
    [{ data: [3, 1234.567, 2, null] }, "Lowest 2, highest 1,234.57, last 2"],
    [{ data: [9, 1, 2], points: 2, format: (value) => `$&${value}` }, "Lowest $&1, highest $&2, last $&2"],
    [{ data: [1, null, 3], labels: DAYS }, "Mon 1, Tue No data, Wed 3"],
    [{ data: [1, 2, 3], labels: DAYS, points: 2 }, "Tue 2, Wed 3"],
    [{ data: [1], labels: DAYS, points: 3 }, "Mon 1"],
    [{ series: SERIES }, "In: Lowest 20, highest 23, last 20. Out: Lowest -3, highest 12, last 9"],
    [{ data: [1], description: "Rising" }, "Rising"],
  ])("of %j is %s", (props, description) =>
    expect(show(props).getByRole("img", { name: "Chart" })).toHaveAccessibleDescription(description),
  );
});

describe.each([
  [
    "a signal",
    () => {
      const [data, setData] = createSignal([1, 2]);
      return [data, (value) => setData([...data(), value]), (value) => setData([value, ...data().slice(1)])];
    },
  ],
  [
    "a store",
    () => {
      const [state, setState] = createStore({ data: [1, 2] });
      const push = (value) => setState(produce(({ data }) => data.push(value)));
      return [() => state.data, push, (value) => setState("data", 0, value)];
    },
  ],
])("with %s as data", (_, createData) => {
  test("it follows each change, and repaints only itself", () => {
    const [data, push, setFirst] = createData();
    const applet = renderRigged(() => (
      <PlainWindow padding={0} gap={0}>
        <Label height={40}>Above</Label>
        <Chart height={100} data={data()} />
        <Label>Below</Label>
      </PlainWindow>
    ));
    for (const [change, description] of [
      [() => push(5000), "Lowest 1, highest 5,000, last 5,000"],
      [() => setFirst(-7), "Lowest -7, highest 5,000, last 5,000"],
    ]) {
      applet.repainted();
      change();
      expect(applet.repainted()).toEqual([{ x: 0, y: 40, width: 240, height: 100 }]);
      expect(applet.getByRole("img")).toHaveAccessibleDescription(description);
      expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
    }
    expect(applet.pending()).toEqual({ timers: 0, frames: 0 });
  });
});

test.each([
  [
    [20, 20.4, 21],
    ["21°", "20°"],
  ],
  [
    [20.1, 20.4],
    ["21°", "20°"],
  ],
  [
    [19.2, 21.7],
    ["22°", "21°", "20°", "19°"],
  ],
])("a format that rounds gets only ticks that it writes truly, for %j", (data, ticks) => {
  const applet = show({ data, format: (value) => `${Math.round(value)}°` });
  expect(applet.text().match(/\d+°/g)).toEqual(ticks);
});

test("a long legend leaves a chart that grows its plot, and the window scrolls", () => {
  const series = DAYS.map((day) => ({ label: `${day}day night`, data: [0, 50] }));
  const applet = show({ series }, OLED);
  applet.press("down", "down", "down", "down");
  expect(applet.text()).toMatch(/50[^]*\b0\b/);
});
