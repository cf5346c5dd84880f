import { ListBox, Navigator, Softkey, TitleWindow, useNavigator } from "solid-responder";
import { startApplet } from "solid-responder/node";
import { expect, test } from "vitest";

const ROWS = Array.from({ length: 100 }, (_, index) => `Row ${index}`);
const ROUNDS = 7;
const REPEATS = 40;

function Page() {
  const navigator = useNavigator();
  return (
    <TitleWindow title="Page">
      <ListBox label="Rows" items={ROWS} defaultValue="Row 20" onSelect={() => navigator.push(Page)} />
      <Softkey slot="options" onPress={navigator.pop}>
        Close
      </Softkey>
    </TitleWindow>
  );
}

/** CPU milliseconds for each time that the keys are pressed, with their paints. */
async function costOf(applet, keys) {
  const start = process.cpuUsage();
  for (let count = 0; count < REPEATS; count++) await applet.press(...keys(count));
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / REPEATS;
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

test("a key and a push cost the same at depth 200 as at 20", { timeout: 600_000 }, async () => {
  const stacks = [];
  for (const depth of [20, 200]) {
    const applet = startApplet(() => <Navigator children={<Page />} />, { clock: "manual" });
    await applet.press(...Array(depth - 1).fill("select"));
    stacks.push(applet);
  }
  const table = {};
  for (const [name, keys] of Object.entries({
    "A key that scrolls": (count) => [count < REPEATS / 2 ? "down" : "up"],
    "A push and a pop": () => ["select", "clear"],
  })) {
    const costs = [[], []];
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, applet] of stacks.entries()) costs[index].push(await costOf(applet, keys));
    const [shallow, deep] = costs.map(median);
    table[name] = {
      "20 (ms)": +shallow.toFixed(2),
      "200 (ms)": +deep.toFixed(2),
      ratio: +(deep / shallow).toFixed(2),
    };
  }
  await Promise.all(stacks.map((applet) => applet.stop()));
  console.table(table);
  expect(Object.values(table).filter(({ ratio }) => ratio > 1.25)).toEqual([]);
});
