import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { Screen } from "solid-responder";
import { expect, test, vi } from "vitest";
import { Cartoon } from "../../demos/cartoon/cartoon.js";
import { expectReferenceScreens } from "../support/reference-screen.js";
import { renderRigged } from "../support/rigged.js";

const PAGES = ["Start", "Panel 1 of 4", "Panel 2 of 4", "Panel 3 of 4", "Panel 4 of 4", "End"];

const expectPage = (name) => expect(screen.getByRole("img", { name: RegExp(`^${name}\\. .`) })).toHaveFocus();
const isEnlarged = () => !!screen.queryByRole("region", { name: "Enlarged" });

test("is read from start to end and back, and stops at both", async () => {
  render(() => (
    <Screen autofocus>
      <Cartoon />
    </Screen>
  ));
  for (const name of [...PAGES, "End"]) {
    expectPage(name);
    await userEvent.keyboard("{ArrowRight}");
  }
  await userEvent.keyboard("{ArrowLeft}");
  expect(document.activeElement).toHaveAccessibleName(/Twice in ten years\?! What’s wrong\?/);
  await userEvent.keyboard("{ArrowLeft>6/}");
  expectPage("Start");
});

test("the softkeys turn pages, and offer only the ways that are open", () => {
  const { press, softkeys } = renderRigged(() => <Cartoon />);
  expect(softkeys()).toEqual(["", "Zoom", "Next"]);
  press("soft-right", "soft-right", "soft-left");
  expectPage("Panel 1 of 4");
  expect(softkeys()).toEqual(["Prev", "Zoom", "Next"]);
  press("right", "right", "right", "right");
  expect(softkeys()).toEqual(["Prev", "Zoom", ""]);
});

test.each(["select", "clear"])("select enlarges, pages still turn, and %s returns", (key) => {
  const onExit = vi.fn();
  const { press, softkeys, pixels, freshPixels } = renderRigged(() => <Cartoon />, { onExit });
  press("right", "select");
  expect([isEnlarged(), softkeys()]).toEqual([true, []]);
  pixels();
  press("right");
  expectPage("Panel 2 of 4");
  press(key);
  expect(isEnlarged()).toBe(false);
  expectPage("Panel 2 of 4");
  expect(pixels().equals(freshPixels())).toBe(true);
  expect(onExit).not.toHaveBeenCalled();
  press("clear");
  expect(onExit).toHaveBeenCalledOnce();
});

test("a held select enlarges once, and a held clear returns without exiting", async () => {
  const onExit = vi.fn();
  renderRigged(() => <Cartoon />, { onExit });
  await userEvent.keyboard("{Enter>4/}");
  expect(isEnlarged()).toBe(true);
  await userEvent.keyboard("{Escape>4/}");
  expect(isEnlarged()).toBe(false);
  expect(onExit).not.toHaveBeenCalled();
});

test.each([
  [240, 320],
  [320, 240],
  [128, 160],
])("at %i by %i the enlarged panel is the largest square that fits", (width, height) => {
  const applet = renderRigged(() => <Cartoon />, { width, height });
  const { press, colorAt } = applet;
  press("right", "right", "right", "right");
  expect(applet).toMatchScreen(`cartoon-${width}x${height}`);
  press("select");
  const countLit = (length, color) =>
    Array.from({ length }, (_, at) => color(at)).filter((each) => each !== "#000000").length;
  const side = Math.min(width, height);
  expect(countLit(width, (x) => colorAt(x, height / 2))).toBe(side);
  expect(countLit(height, (y) => colorAt(width / 2, y))).toBe(side);
});

test("every page looks as it should", async () => {
  await expectReferenceScreens("cartoon-start", () => <Cartoon />);
  const applet = renderRigged(() => <Cartoon />);
  const { press } = applet;
  press("select");
  for (const name of ["panel-1", "panel-2", "panel-3", "panel-4", "end"]) {
    press("right");
    expect(applet).toMatchScreen(`cartoon-${name}-enlarged`);
  }
});
