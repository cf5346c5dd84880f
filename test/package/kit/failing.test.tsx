import userEvent from "@testing-library/user-event";
import { Button } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { test } from "vitest";

function fail() {
  throw new Error("boom");
}

test("fails, though it makes no further call to the kit", async () => {
  renderApplet(() => <Button onPress={fail}>Break</Button>);
  await userEvent.keyboard("{Enter}");
});
