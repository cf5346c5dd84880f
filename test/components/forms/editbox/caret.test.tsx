import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import { Editbox, Responder } from "solid-responder";
import { expect, test, vi } from "vitest";
import { graphemeBoundaries } from "../../../../src/engine/text/graphemes.js";
import { renderRigged } from "../../../support/rigged.js";
import { FAMILY, renderField } from "./render-field.js";

test("left in an email field moves the caret, and not focus", async () => {
  const { field } = renderField({ type: "email", defaultValue: "ab" });
  await userEvent.keyboard("{ArrowLeft}");
  expect(field.selectionStart).toBe(1);
  expect(field).toHaveFocus();
});

test("the caret moves and deletes by grapheme, from keypad and keyboard", async () => {
  const { field, caretsAfter, press } = renderField({ defaultValue: `हिन्दी${FAMILY}` });
  expect(caretsAfter("left", 3)).toEqual([6, 2, 0]);
  expect(caretsAfter("right", 3)).toEqual([2, 6, 17]);
  press("clear");
  expect(field).toHaveValue("हिन्दी");
  await userEvent.keyboard("{Backspace}");
  expect(field).toHaveValue("हि");
});

test("in right-to-left text, right goes back", () => {
  expect(renderField({ defaultValue: "بَيت" }).caretsAfter("right", 3)).toEqual([3, 2, 0]);
});

test.each(["email", "tel", "url", "number"])("the type %s stays left to right in Arabic", (type) => {
  const { field, caretsAfter } = renderField({ type, defaultValue: "١٢" }, { locale: "ar" });
  expect(field.dir).toBe("ltr");
  expect(caretsAfter("left", 2)).toEqual([1, 0]);
});

test("an arrow is left to others only at an edge", () => {
  const unhandled = [];
  const { press } = renderRigged(() => (
    <Responder onKey={(event) => void unhandled.push(event.key)}>
      <Editbox defaultValue="a" />
    </Responder>
  ));
  press("right", "left", "left", "right", "clear", "right", "up");
  expect(unhandled).toEqual(["right", "left", "right", "up"]);
});

test("up and down keep their column through a short line, then leave the field", () => {
  const { caretsAfter, press, getByRole } = renderField({ multiline: true, defaultValue: "12345\n1\n1234" });
  expect(caretsAfter("up", 2)).toEqual([7, 4]);
  expect(caretsAfter("down", 2)).toEqual([7, 12]);
  press("down");
  expect(getByRole("button", { name: "Below" })).toHaveFocus();
});

test("a multiline field grows to its lines, and select breaks a line", () => {
  let box;
  const { press, softkeys } = renderField({ multiline: true, lines: 3, ref: (ref) => (box = ref) });
  const heights = [0, 1, 2, 3].map(() => {
    const { height } = box.bounds;
    press("select");
    return height;
  });
  expect(heights.map((height) => height - heights[0])).toEqual([0, 22, 44, 44]);
  expect(softkeys()[1]).toBe("New line");
});

test.each([
  ["a long line", {}, "A long line of text. ", "left"],
  ["a long Arabic line", {}, "سطر طويل من النص ", "right"],
  ["many lines", { multiline: true }, "A line\n", "up"],
])("in %s the view follows the caret", (_, props, part, back) => {
  const picture = (text, presses) => {
    const { press, pixels, unmount } = renderField({ ...props, defaultValue: text });
    press(...Array(presses).fill(back));
    const result = pixels();
    unmount();
    return result;
  };
  const long = part.repeat(6);
  const [one, other] = back === "right" ? ["ب", "ع"] : ["1", "8"];
  expect(picture(long + one, 0).equals(picture(long + other, 0))).toBe(false);
  expect(picture(one + long, 0).equals(picture(other + long, 0))).toBe(true);
  const toStart = props.multiline ? 6 : long.length;
  expect(picture(one + long, toStart).equals(picture(other + long, toStart))).toBe(false);
});

test.each(["{Backspace}", "{Escape}"])("%s deletes, and goes back only from an empty field", async (key) => {
  const { field, onClose, advance } = renderField({ defaultValue: "ab" });
  await userEvent.keyboard(`{Home}${key}{End}${key}${key}`);
  expect(field).toHaveValue("");
  expect(onClose).not.toHaveBeenCalled();
  advance(800);
  await userEvent.keyboard(key);
  expect(onClose).toHaveBeenCalledTimes(1);
});

test("held, clear empties the field and the window stays", () => {
  const { field, keyDown, keyUp, advance, onClose } = renderField({ defaultValue: "A good deal of text" });
  keyDown("clear");
  advance(500);
  expect(field).toHaveValue("");
  keyDown("clear", { repeat: true });
  keyUp("clear");
  expect(onClose).not.toHaveBeenCalled();
});

test("the system's selection is drawn, and replaced by the keypad", async () => {
  const { field, pixels, tap } = renderField({ defaultValue: "old" });
  const before = pixels();
  await userEvent.keyboard("{Control>}a{/Control}");
  expect(pixels().equals(before)).toBe(false);
  tap("2");
  expect(field).toHaveValue("a");
});

test("a field at rest paints nothing", () => {
  const { tap, repainted, advance } = renderField();
  tap("2");
  repainted();
  for (let step = 0; step < 10; step++) {
    advance(300);
    expect(repainted()).toEqual([]);
  }
});

test("after any keys the caret is between graphemes, the length holds, and the paint is whole", () => {
  const keys = fc.constantFrom(..."0124*#", "left", "right", "clear", "select", "up", "down");
  const pieces = fc.constantFrom("हिन्दी", FAMILY, "سلام ", "12 ", "word ", "\n");
  fc.assert(
    fc.property(
      fc.array(pieces, { maxLength: 6 }),
      fc.array(keys, { minLength: 8, maxLength: 25 }),
      fc.boolean(),
      (parts, pressed, multiline) => {
        const applet = renderField(
          { defaultValue: parts.join(""), multiline, maxLength: 30 },
          { locale: "hi", width: 128, height: 160 },
        );
        for (const key of pressed) {
          applet.press(key);
          applet.repainted();
        }
        applet.press("call");
        const boundaries = graphemeBoundaries(applet.field.value);
        expect(boundaries).toContain(applet.field.selectionStart);
        expect(boundaries.length).toBeLessThanOrEqual(31);
        expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
        applet.unmount();
      },
    ),
    { seed: 7, numRuns: 20 },
  );
});

/** Where the caret is drawn, as its line's top and its x. */
function caretOf({ application, freshPixels }) {
  const fillRect = vi.spyOn(application.host.surface.context, "fillRect");
  freshPixels();
  const [x, y] = fillRect.mock.calls.findLast(
    ([, , width, height]) => width === 2 && (height === 18 || height === 22),
  );
  fillRect.mockRestore();
  return { x, y };
}

test.each(["ab אבג 12 דה cd", "אבג abc 25% דה", "aא", "سلام +20 100 555 0123"])(
  "in %s each arrow moves the caret one letter its own way across the screen",
  (text) => {
    const applet = renderField({ defaultValue: text });
    applet.press(...Array(text.length).fill("left"));
    const xs = [caretOf(applet).x];
    for (const key of ["right", "left"]) {
      for (let step = 0; step < text.length; step++) {
        applet.press(key);
        const { x } = caretOf(applet);
        expect(Math.sign(x - xs.at(-1))).toBe(key === "right" ? 1 : -1);
        xs.push(x);
      }
    }
    expect(xs).toEqual(xs.toReversed());
  },
);

test.each([
  ["one two three four five six seven eight\nnine", "left", "right"],
  ["אחת שתיים שלוש ארבע חמש שש שבע שמונה\nתשע", "right", "left"],
])("the caret passes every offset of %s once, across its lines", (text, back, on) => {
  const { caretsAfter } = renderField({ multiline: true, defaultValue: text });
  const offsets = Array.from(text, (_, index) => index);
  expect(caretsAfter(back, text.length)).toEqual(offsets.toReversed());
  expect(caretsAfter(on, text.length)).toEqual(offsets.map((offset) => offset + 1));
});

test("the caret glides through a single line that is too long to lay out whole", () => {
  const applet = renderField({ defaultValue: "word ".repeat(140) });
  applet.press(...Array(80).fill("left"));
  const { x } = caretOf(applet);
  for (let offset = 619; offset > 590; offset--) {
    applet.press("left");
    expect(applet.field.selectionStart).toBe(offset);
    expect(Math.abs(caretOf(applet).x - x)).toBeLessThanOrEqual(1);
  }
});

test("in a password the arrows go by graphemes", () => {
  expect(renderField({ type: "password", defaultValue: `a${FAMILY}b` }).caretsAfter("left", 3)).toEqual([
    12, 1, 0,
  ]);
});

test.each([
  ["שלום\nhello", true],
  ["hello\nשלום עולם שלום עולם שלום עולם שלום עולם\n", true],
  ["א\n", true],
  [`hi ${"שלום עולם ".repeat(65)}end`, false],
  [`שלום ${"hello all ".repeat(65)}x`, false],
])(
  "a held arrow crosses all of a text that mixes directions, and comes to its edge (%#)",
  (text, multiline) => {
    const left = [];
    const { application } = renderRigged(() => (
      <Responder onKey={({ key }) => void left.push(key)}>
        <Editbox multiline={multiline} defaultValue={text} />
      </Responder>
    ));
    const pressesToEdge = (key) => {
      let count = 0;
      for (left.length = 0; left.length === 0 && count < 2 * text.length; count++)
        application.keypad.tap(key);
      return count - 1;
    };
    pressesToEdge("left");
    expect(pressesToEdge("right")).toBeGreaterThanOrEqual(text.length);
    expect(left).toEqual(["right"]);
  },
);
