import { test } from "vitest";
import { enter } from "./support/contestant.js";
import { interleave, median, printTable, ratio } from "./support/rounds.js";
import { bundle } from "./support/site.js";

test.each([
  ["ListBox", "applets/list-box.tsx", 100, 1_000_000, ""],
  ["grid in sections", "applets/list-box.tsx", 100, 1_000_000, "&grid"],
  ["TextMenu", "applets/text-menu.tsx", 1000, 10_000, ""],
])("a short %s against a long one", async (name, file, few, many, query) => {
  const script = await bundle(file);
  const lists = {
    few: await enter(script, `?rows=${few}${query}`),
    many: await enter(script, `?rows=${many}${query}`),
  };
  try {
    const figures = {
      mount: await interleave(lists, (list) => list.start().then(() => list.evaluate("mountTime"))),
      tap: await interleave(lists, (list) => list.cpuPerKey("tap")),
    };
    const columns = Object.values(figures);
    printTable(`${name}: milliseconds in mount(), and of CPU time for a key`, [
      ["Rows", ...Object.keys(figures)],
      [few, ...columns.map((each) => median(each.few).toFixed(1))],
      [many, ...columns.map((each) => median(each.many).toFixed(1))],
      ["Ratio", ...columns.map((each) => ratio(each.many, each.few))],
    ]);
  } finally {
    await Promise.all([lists.few.close(), lists.many.close()]);
  }
});
