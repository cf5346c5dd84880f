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
  function down({ time = 1, repeat = false, isTrusted = true } = {}) {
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

test("a slow key is painted at once, and the mirror waits for its release", () => {
  const { down, paints, release } = renderMenu();
  down({ time: 10 });
  expect(paints).toHaveBeenCalledOnce();
  expect(row(0)).toHaveFocus();
  release();
  expect(row(1)).toHaveFocus();
});

test("the repeats of a held key share one frame, and the mirror waits for the release", () => {
  const { down, paints, pending, release } = renderMenu();
  for (const repeat of [false, true, true]) down({ repeat });
  expect([paints.mock.calls.length, pending().frames]).toEqual([1, 1]);
  expect(row(1)).toHaveFocus();
  release();
  expect(row(3)).toHaveFocus();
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
