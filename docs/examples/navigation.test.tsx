import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Recipes from "./navigation.js";

test("a page gives its result to the one that opened it", async () => {
  const applet = renderApplet(() => <Recipes />);
  applet.press("select", "select", "down", "down", "select");
  await applet.settle();
  expect(applet.getByRole("region", { name: "Dal" })).toHaveTextContent("Serves 4");
});

test("the pages and their focus come back after a restart", async () => {
  const applet = renderApplet(() => <Recipes />);
  applet.press("down", "select");
  await applet.settle();
  applet.restart();
  await applet.settle();
  expect(applet.getByRole("region")).toHaveAccessibleName("Jollof rice");
  applet.press("clear");
  expect(applet.getByRole("option", { name: "Jollof rice" })).toHaveFocus();
});

test("a launch argument opens a dish", () => {
  const applet = renderApplet(() => <Recipes />, { args: { dish: "Pho" } });
  expect(applet.getByRole("region")).toHaveAccessibleName("Pho");
  expect(applet).toHaveSoftkeys({ right: "Back" });
});
