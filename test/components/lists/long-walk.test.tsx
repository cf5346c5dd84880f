import { ListBox, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import { focusedText, names, times } from "./rows.js";

test("4,999 downs reach the last of 5,000 items, and fewer than 30 rows ever exist", () => {
  const { press, container } = renderApplet(() => (
    <TitleWindow title="List">
      <ListBox items={names(5000)} />
    </TitleWindow>
  ));
  const rows = container.querySelector("[role=option]").parentElement;
  let most = 0;
  for (const key of times(4999, "down")) {
    press(key);
    most = Math.max(most, rows.childElementCount);
  }
  expect(focusedText()).toBe("Item 4999");
  expect(most).toBeLessThan(30);
}, 120_000);
