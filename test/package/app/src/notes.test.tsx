import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { Screen } from "solid-responder";
import { expect, test } from "vitest";
import { Notes } from "./notes.js";

test("opens the chosen note", async () => {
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
