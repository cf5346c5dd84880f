import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { Application } from "solid-responder";
import { Simulator } from "solid-responder/simulator";
import { expect, test } from "vitest";

test("the panel's buttons ring, flip and rotate the handset", async () => {
  const events = [];
  const note = (event) => void events.push(event);
  render(() => (
    <Simulator>
      <Application onSuspend={note} onResume={note} onFlip={note} onResize={note} />
    </Simulator>
  ));
  for (const name of ["Incoming call", /In a call/, "Flip", "Flip", "Rotate"])
    await userEvent.click(screen.getByRole("button", { name }));
  expect(events).toEqual([
    { type: "app-suspend", reason: "call" },
    { type: "app-resume", reason: "call" },
    { type: "flip", open: false },
    { type: "flip", open: true },
    { type: "resize", width: 320, height: 240 },
  ]);
});
