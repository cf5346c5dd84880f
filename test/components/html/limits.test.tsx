import { screen } from "@solidjs/testing-library";
import { expect, test, vi } from "vitest";
import { parse } from "../../../components/html/parse.js";
import { enclosingResponder } from "../../../src/solid/internals.js";
import { showHtml } from "./show.js";

const LIMIT = 2 * 1024 * 1024;

/** The characters measured and the elements made for the first screen, and the most for any key after it. */
function workFor(html, presses) {
  let width;
  const watch = () => (width = vi.spyOn(enclosingResponder().tree.stage.application.measurer, "width"));
  const { container, repainted, press, unmount } = showHtml(() => (width ?? watch(), html));
  function count() {
    repainted();
    const measured = width.mock.calls.reduce((sum, [text]) => sum + text.length, 0);
    width.mockClear();
    return { measured, elements: container.querySelectorAll("*").length };
  }
  const first = count();
  const later = Array.from({ length: presses }, () => (press("down"), count()));
  width.mockRestore();
  unmount();
  return { first, later };
}

test.each([
  ["paragraphs", "", "<p>Some words and <a href=x>a link</a> in a paragraph.</p>"],
  ["one paragraph", "<p>", "It goes on and on. "],
  ["one word", "<p>", "abcdefghij"],
  ["one paragraph of links", "<p>", "<a href=x>go</a> "],
  ["line breaks", "<p>", "a line<br>"],
  ["preformatted text", "<pre>", "let a = 1;\n"],
  ["one list", "<ul>", "<li>An item"],
  ["one table", "<table>", "<tr><td>Tea<td>4.50"],
])(
  "2 MB of %s costs what 8 kB does, and reading on stays bounded",
  (_, start, unit) => {
    const sized = (bytes) => start + unit.repeat(Math.floor((bytes - start.length) / unit.length));
    const { first: short } = workFor(sized(8192), 0);
    const { first, later } = workFor(sized(LIMIT), 60);
    expect(short.measured).toBeGreaterThan(100);
    expect(first).toEqual(short);
    for (const { measured, elements } of later) {
      expect(measured).toBeLessThan(2 * short.measured);
      expect(elements).toBeLessThan(3 * short.elements);
    }
  },
  60_000,
);

test("a long paragraph is cut after sentences, and loses nothing", () => {
  const text = "One more sentence goes here. ".repeat(500).trim();
  const parts = parse(text, false).map((block) => block.spans[0].text);
  expect(parts.length).toBeGreaterThan(5);
  expect(parts.every((part) => part.endsWith("here."))).toBe(true);
  expect(parts.join(" ")).toBe(text);
});

test.each([
  ["a", 1],
  ["é", 2],
  ["😀", 4],
])("counts %s as %i bytes towards 2 MB", (character, bytes) => {
  const full = `<!--${character.repeat((LIMIT - 8) / bytes)}-->x`;
  expect(parse(full, false)).toHaveLength(1);
  expect(showHtml(`${full}x`).getByRole("alert")).toHaveTextContent("too large to show. The limit is 2 MB");
});

test.each(["<div>", "<b>", "<blockquote>"])("257 levels of %s give a message", (tag) => {
  showHtml(`${tag.repeat(257)}Deep`);
  expect(screen.getByRole("alert")).toHaveTextContent("nested too deeply to show. The limit is 256 levels");
});

test.each([
  ["<blockquote>", 256],
  ["<ol><li>", 128],
  ["<dl><dd>", 128],
  ["<table><tr><td>", 85],
])("%s, %i times over, leaves its text on the screen", (tags, times) => {
  const [{ text, x }] = showHtml(`${tags.repeat(times)}Deep`).painted();
  expect(text).toBe("Deep");
  expect(x).toBeLessThan(110);
});

test("tags that are merely left open are not nesting", () => {
  expect(parse("<p><font>a".repeat(300) + "<li><b>b".repeat(300), false)).toHaveLength(600);
});
