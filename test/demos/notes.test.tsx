import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { Screen } from "solid-responder";
import { expect, test, vi } from "vitest";
import { Notes } from "../../demos/notes/notes.js";

test("opens the note that was chosen, in bare jsdom with the stock library", async () => {
  render(() => (
    <Screen autofocus>
      <Notes />
    </Screen>
  ));
  await userEvent.keyboard("{ArrowDown}");
  expect(screen.getByRole("menuitem", { name: "Call home" })).toHaveFocus();
  await userEvent.keyboard("{Enter}");
  expect(screen.getByRole("alertdialog")).toHaveTextContent("Call home");
});

test("adds notes, comes back from the dialog, and exits on clear", async () => {
  const onExit = vi.fn();
  render(() => (
    <Screen autofocus onExit={onExit}>
      <Notes />
    </Screen>
  ));
  await userEvent.keyboard("{F1}{ArrowUp}{Enter}");
  expect(screen.getByRole("alertdialog")).toHaveTextContent("Note 3");
  await userEvent.keyboard("{Escape}");
  expect(screen.getByRole("menuitem", { name: "Note 3" })).toHaveFocus();
  expect(onExit).not.toHaveBeenCalled();
  await userEvent.keyboard("{Backspace}");
  expect(onExit).toHaveBeenCalledOnce();
});
