import { Button, Editbox, Label, ListBox, MenuItem, TextMenu, TitleWindow } from "solid-responder";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { APPLETS } from "../../../demos/applets.js";
import { renderRigged } from "../../support/rigged.js";

const PROSE = "The quick brown fox. ".repeat(50_000).slice(0, 1_000_000);
const WORD = "m".repeat(100_000);

describe.each([
  ["a million characters", PROSE],
  ["one word of 100,000", WORD],
])("a text of %s", { timeout: 120_000 }, (_, text) => {
  test("wraps, and scrolls to its end", () => {
    let window;
    const applet = renderRigged(() => (
      <TitleWindow title="Long" ref={window}>
        <Label>{text + " End"}</Label>
      </TitleWindow>
    ));
    expect(window.scroll.extentHeight).toBeGreaterThan(100_000);
    applet.press("down");
    expect(window.scroll.y).toBeGreaterThan(0);
    window.scrollTo({ y: window.scroll.extentHeight });
    expect(applet.text()).toContain("End");
  });

  test("is cut short in a title, a button, a menu and a list", () => {
    const applet = renderRigged(() => (
      <TitleWindow title={text}>
        <Button>{text}</Button>
        <TextMenu label="Menu">
          <MenuItem>{text}</MenuItem>
        </TextMenu>
        <ListBox label="List" items={[text]} />
      </TitleWindow>
    ));
    expect(applet.text().match(/…/g)).toHaveLength(4);
    applet.press("down");
    applet.advance(2000);
    expect(applet.getByRole("menuitem")).toHaveFocus();
  });

  test("can be edited", () => {
    const applet = renderRigged(() => <Editbox label="Text" multiline defaultValue={text} />);
    applet.type("!");
    expect(applet.getByRole("textbox").value).toHaveLength(text.length + 1);
  });
});

test.each(APPLETS)(
  "$name takes keys on a screen of no size, and shows itself once it has one",
  async ({ load }) => {
    vi.stubGlobal("fetch", () => Promise.reject(new TypeError("Failed to fetch")));
    onTestFinished(() => void vi.unstubAllGlobals());
    const Applet = await load();
    const applet = renderRigged(() => <Applet onScreenSize={() => {}} />, { width: 0, height: 0 });
    await applet.settle();
    applet.press("down", "select", "down", "right");
    applet.resize(240, 320);
    expect(new Set(new Uint32Array(applet.pixels().buffer)).size).toBeGreaterThan(10);
    expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
  },
);
