import { screen } from "@solidjs/testing-library";
import { For } from "solid-js";
import { createFrameLoop, MenuItem, TextMenu, TitleWindow } from "solid-responder";
import { expect, test, vi } from "vitest";
import { createKeyPacing } from "../../../src/hosts/dom/key-pacing.js";
import { Mirror } from "../../../src/hosts/dom/mirror.js";
import { range } from "../../components/lists/rows.js";
import { renderRigged } from "../../support/rigged.js";

/** jsdom cannot make a trusted event, so keys are given to the pacing directly. Each takes `time` milliseconds. */
function renderMenu(Extra = () => undefined) {
  const patch = vi.spyOn(Mirror.prototype, "patch");
  const { application, repainted, clock } = renderRigged(() => (
    <TitleWindow title="Menu">
      <Extra />
      <TextMenu>
        <For each={range(5)}>{(index) => <MenuItem>Row {index}</MenuItem>}</For>
      </TextMenu>
    </TitleWindow>
  ));
  const [mirror] = patch.mock.contexts;
  patch.mockRestore();
  repainted();
  let now = 0;
  const pace = createKeyPacing(mirror, { frames: application.frames, host: { clock: { now: () => now } } });
  const paints = vi.fn();
  application.probe.onFrame = paints;
  function down({ after = 50, time = 1, repeat = false, isTrusted = true } = {}) {
    now += after;
    pace({ repeat, isTrusted }, () => {
      now += time;
      application.keypad.down("down", repeat);
    });
  }
  return { down, paints, pending: () => clock.pending(), release: () => mirror.release() };
}

const row = (index) => screen.getByRole("menuitem", { name: `Row ${index}` });

test("a quick real key is painted and mirrored at once, and asks for no frame", () => {
  const { down, paints, pending } = renderMenu();
  down();
  expect([paints.mock.calls.length, pending().frames]).toEqual([1, 0]);
  expect(row(1)).toHaveFocus();
});

test.each([
  ["a slow key", [{ time: 10 }], 0, 1],
  ["the repeats of a held key", [{}, { repeat: true }, { repeat: true }], 1, 3],
])("the mirror waits for the release after %s", (_, keys, before, after) => {
  const { down, paints, release } = renderMenu();
  keys.forEach(down);
  expect(paints).toHaveBeenCalledTimes(keys.length);
  expect(row(before)).toHaveFocus();
  release();
  expect(row(after)).toHaveFocus();
});

test("keys that have queued up share one frame", () => {
  const { down, paints, pending } = renderMenu();
  down();
  for (const after of [0, 0, 50]) down({ after, repeat: true });
  expect([paints.mock.calls.length, pending().frames]).toEqual([1, 1]);
});

test("while a frame loop runs, a key leaves the painting to its next frame", () => {
  const { down, paints, pending } = renderMenu(() => void createFrameLoop(() => {}));
  down();
  expect([paints.mock.calls.length, pending().frames]).toEqual([0, 1]);
});

test("a script's key is mirrored at once, however long it takes", () => {
  const { down } = renderMenu();
  down({ isTrusted: false, time: 100 });
  down({ isTrusted: false, repeat: true });
  expect(row(2)).toHaveFocus();
});
