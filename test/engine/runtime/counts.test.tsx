import { DEV, For } from "solid-js";
import { Button, MenuItem, Softkey, TextMenu, TitleWindow } from "solid-responder";
import { expect, onTestFinished, test } from "vitest";
import { descendants, range } from "../../components/lists/rows.js";
import { renderRigged } from "../../support/rigged.js";

/** Counts the computations that Solid makes and runs from now on. Only its development build tells of them. */
function watchSolid() {
  const counts = { made: 0, runs: 0 };
  DEV.hooks.afterCreateOwner = (owner) => {
    const { fn } = owner;
    if (!fn) return;
    counts.made++;
    owner.fn = (value) => (counts.runs++, fn(value));
  };
  onTestFinished(() => void (DEV.hooks.afterCreateOwner = null));
  return counts;
}

const renderMenu = (count) =>
  renderRigged(() => (
    <TitleWindow title="Menu">
      <TextMenu>
        <For each={range(count)}>{(index) => <MenuItem onSelect={() => {}}>Row {index}</MenuItem>}</For>
      </TextMenu>
      <Softkey slot="left" onPress={() => {}}>
        New
      </Softkey>
    </TitleWindow>
  ));

function costOf(applet, counts, key) {
  const before = { ...counts, commit: applet.application.tree.commit };
  applet.press(key);
  const commits = applet.application.tree.commit - before.commit;
  return { commits, made: counts.made - before.made, runs: counts.runs - before.runs };
}

test("a move in a TextMenu is one commit and no computation, also when it scrolls", () => {
  const counts = watchSolid();
  const applet = renderMenu(200);
  const costs = range(100).map(() => costOf(applet, counts, "down"));
  expect(costs).toEqual(Array(100).fill({ commits: 1, made: 0, runs: 0 }));
});

test("a move that changes the softkeys is one commit too", () => {
  const counts = watchSolid();
  const applet = renderRigged(() => [<Button>One</Button>, <Button selectLabel="Other">Two</Button>]);
  expect(costOf(applet, counts, "down")).toEqual({ commits: 1, made: 0, runs: 0 });
  expect(applet.softkeys()[1]).toBe("Other");
});

test("a plain MenuItem is one responder and at most 6 computations", () => {
  const counts = watchSolid();
  const [few, more] = [20, 21].map((count) => {
    const before = counts.made;
    const responders = descendants(renderMenu(count).application.tree.root).length;
    return { responders, made: counts.made - before };
  });
  expect(more.responders - few.responders).toBe(1);
  expect(more.made - few.made).toBeLessThanOrEqual(6);
});
