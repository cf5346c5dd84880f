import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createSignal, Show } from "solid-js";
import {
  Browser,
  Button,
  lightTheme,
  MessageDialog,
  PlainWindow,
  Screen,
  TitleWindow,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { expectReferenceScreens } from "../../support/reference-screen.js";
import { paragraphs, repeat, showHtml } from "./show.js";

const link = (name) => screen.getByRole("link", { name });

test("down and up go through the links of a line, and select follows one", () => {
  const { press, onNavigate, softkeys, keyDown, keyUp } = showHtml(
    '<a href="/a">One</a> or <a href="b?x=1&amp;y">two</a>',
  );
  expect(link("One")).toHaveFocus();
  expect(softkeys()).toEqual(["", "Open", ""]);
  press("down");
  expect(link("two")).toHaveFocus();
  keyDown("select");
  keyDown("select", { repeat: true });
  keyUp("select");
  press("up", "select");
  expect(onNavigate.mock.calls).toEqual([["b?x=1&y"], ["/a"]]);
});

test("arrows that lead nowhere leave focus where it is", () => {
  const { press } = showHtml("<a href=a>A</a> <a href=b>B</a><ul><li><a href=c>C</a></ul>");
  for (const [name, keys] of [
    ["A", ["up", "left", "right"]],
    ["B", ["left", "right"]],
    ["C", ["down", "left", "right"]],
  ]) {
    for (const key of keys) {
      press(key);
      expect(link(name), key).toHaveFocus();
    }
    press("down");
  }
});

test("keeps its link while a dialog is open, and takes the height of its text in one", () => {
  const [opened, setOpened] = createSignal(false);
  let note;
  const { press } = renderApplet(() => (
    <PlainWindow>
      <Browser html={`${paragraphs(14)}<a href=a>A</a> <a href=b>B</a>`} onNavigate={() => setOpened(true)} />
      <Show when={opened()}>
        <MessageDialog onClose={() => setOpened(false)}>
          <Browser ref={note} html={paragraphs(4)} />
        </MessageDialog>
      </Show>
    </PlainWindow>
  ));
  press("down", "down", "down", "down", "select");
  expect(note.bounds.height).toBe(4 * 22 + 3 * 8);
  press("clear");
  expect(link("B")).toHaveFocus();
});

test("resolves links against the base URL", () => {
  const { press, onNavigate } = showHtml('<a href="../b">B</a>', { baseUrl: "https://example.com/x/y/z" });
  press("select");
  expect(onNavigate.mock.calls).toEqual([["https://example.com/x/b"]]);
});

test("a focused link is filled with the accent on every line that it wraps over", () => {
  const { painted, colorAt } = showHtml(`Read <a href=x>${"all about it ".repeat(5)}</a>`);
  const [plain, ...lines] = painted();
  expect(lines.length).toBeGreaterThan(1);
  for (const { x, y } of lines) expect(colorAt(x - 1, y - 5)).toBe(lightTheme.colors.accent);
  expect(colorAt(plain.x - 1, plain.y - 5)).toBe("#ffffff");
});

test.each(["down", "up"])("%s shows every line, and stops at every link while it is in view", (key) => {
  const item = (n) => (n % 17 < 3 ? `<p><a href=${n}>L${n}</a>` : `<p>L${n}`);
  const { press, inView, onNavigate } = showHtml(repeat(70, item));
  if (key === "up") press(...Array(60).fill("down"));
  const seen = new Set();
  for (let step = 0; step < 45; step++) {
    const texts = inView();
    texts.forEach((text) => seen.add(text));
    if (document.activeElement.role === "link") expect(texts).toContain(document.activeElement.textContent);
    press("select", key);
  }
  const links = [...Array(70).keys()].filter((n) => n % 17 < 3).map(String);
  expect(seen.size).toBe(70);
  expect([...new Set(onNavigate.mock.calls.flat())]).toEqual(key === "up" ? links.reverse() : links);
});

test("focus leaves at its ends, and comes back to what is in view", () => {
  const { press } = renderApplet(() => (
    <PlainWindow>
      <Button>Above</Button>
      <Browser html={`<a href=a>First</a>${paragraphs(12)}<a href=b>Last</a>`} />
      <Button>Below</Button>
    </PlainWindow>
  ));
  const visit = (key) => {
    const names = new Set();
    for (let step = 0; step < 10; step++) {
      press(key);
      names.add(document.activeElement.ariaLabel ?? document.activeElement.textContent);
    }
    return [...names];
  };
  expect(visit("down")).toEqual(["First", "Text", "Last", "Below"]);
  expect(visit("up")).toEqual(["Last", "Text", "First", "Above"]);
});

test("focusNext and focusPrevious pass through its links and out again", () => {
  let window;
  renderApplet(() => (
    <PlainWindow ref={window}>
      <Button>Above</Button>
      <Browser html="<a href=a>A</a> <a href=b>B</a>" />
      <Button>Below</Button>
    </PlainWindow>
  ));
  const visit = (move) => [1, 2, 3].map(() => window[move]() && document.activeElement.textContent);
  expect(visit("focusNext")).toEqual(["A", "B", "Below"]);
  expect(visit("focusPrevious")).toEqual(["B", "A", "Above"]);
});

test("without links the document holds focus, fills its window and reports its scrolling", () => {
  let browser;
  const onScroll = vi.fn();
  const { press, softkeys } = showHtml(paragraphs(20), { ref: (ref) => (browser = ref), onScroll });
  expect(screen.getByRole("document")).toHaveFocus();
  expect(softkeys().join("")).toBe("");
  expect(browser.screenBounds).toEqual({ x: 8, y: 44, width: 224, height: 238 });
  press(...Array(9).fill("down"));
  const { y, viewportHeight, extentHeight } = onScroll.mock.lastCall[0];
  expect(y).toBeGreaterThan(0);
  expect(y + viewportHeight).toBe(extentHeight);
});

test("fragment links scroll, however far", () => {
  const { press, inView, onNavigate } = showHtml(
    `<a href="#caf%C3%A9">Go</a>${paragraphs(500)}<h2 id="café">Cafe</h2><a href="#">Top</a>${paragraphs(500)}`,
  );
  press("select");
  expect(inView()[0]).toBe("Cafe");
  expect(link("Top")).toHaveFocus();
  press("select");
  expect(inView()[0]).toBe("Go");
  expect(link("Go")).toHaveFocus();
  expect(onNavigate).not.toHaveBeenCalled();
});

test("a new document starts at its top, with focus", () => {
  const [html, setHtml] = createSignal(`${paragraphs(12)}<a href=a>Next</a>`);
  const { press, inView } = showHtml(html, {
    onNavigate: () => setHtml(`${paragraphs(12, "New")}<a href=b>Far</a>`),
  });
  press("down", "down", "down", "select");
  expect(inView()[0]).toBe("New 0");
  expect(screen.getByRole("document")).toContainElement(document.activeElement);
  setHtml("<a href=c>Near</a>");
  expect(link("Near")).toHaveFocus();
});

test("keeps its place when the text grows", () => {
  const [large, setLarge] = createSignal(false);
  const options = {
    get largeText() {
      return large();
    },
  };
  const { press, inView } = showHtml(paragraphs(200), {}, options);
  press(...Array(20).fill("down"));
  const [top] = inView();
  setLarge(true);
  expect(inView()[0]).toBe(top);
});

test("with stock user-event and no canvas, a link out of view can be focused and clicked", async () => {
  const onNavigate = vi.fn();
  render(() => (
    <Screen autofocus>
      <PlainWindow>
        <Browser html={`<a href=a>Near</a>${paragraphs(20)}<a href=b>Far</a>`} onNavigate={onNavigate} />
      </PlainWindow>
    </Screen>
  ));
  await userEvent.click(link("Far"));
  expect(link("Far")).toHaveFocus();
  link("Near").focus();
  await userEvent.keyboard("{Enter}");
  expect(onNavigate.mock.calls).toEqual([["b"], ["a"]]);
});

test("looks as it should", () =>
  expectReferenceScreens("browser", () => (
    <TitleWindow title="Browser">
      <Browser
        html={`<h2>Trail news</h2><p>It is <b>open</b>: see <a href=a>the map of the trail</a> or <a href=b>call</a>.
          <ol><li>Water<ul><li><i>Two</i> litres</ul></ol><blockquote>Start early.</blockquote>
          <table><tr><th>Stop<th>First<tr><td>Lake<td>7:15<tr><td>Hut<td>8:00</table>`}
      />
    </TitleWindow>
  )));
