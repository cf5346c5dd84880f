import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { Screen } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { HelloWorld } from "../../demos/hello-world/hello-world.js";

test("greets a screen reader, stays for other keys, and exits on select", async () => {
  const onExit = vi.fn();
  render(() => (
    <Screen autofocus onExit={onExit}>
      <HelloWorld />
    </Screen>
  ));
  await userEvent.keyboard("{ArrowDown}5{F1}");
  expect(screen.getByRole("button", { name: "Hello World. Press select to exit." })).toHaveFocus();
  expect(screen.queryByRole("toolbar")).toBeNull();
  expect(onExit).not.toHaveBeenCalled();
  await userEvent.keyboard("{Enter}");
  expect(onExit).toHaveBeenCalledOnce();
});

test.each([
  [240, 320],
  [320, 240],
  [128, 160],
])("looks as it should at %i by %i", (width, height) => {
  expect(renderApplet(() => <HelloWorld />, { width, height })).toMatchScreen(
    `hello-world-${width}x${height}`,
  );
});
