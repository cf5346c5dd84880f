import { createCanvas } from "@napi-rs/canvas";
import { test } from "vitest";
import { enter } from "./support/contestant.js";
import { interleave, median, printTable, ratio } from "./support/rounds.js";
import { bundle } from "./support/site.js";

const megabytes = (bytes) => (bytes / 1e6).toFixed(1);

async function withApplet(script, query, work) {
  const applet = await enter(script, query);
  try {
    await applet.start();
    return await work(applet);
  } finally {
    await applet.close();
  }
}

test("what a MenuItem retains", async () => {
  const script = await bundle("applets/text-menu.tsx");
  const heapWith = (rows) => withApplet(script, `?rows=${rows}`, (applet) => applet.heap());
  const each = ((await heapWith(3000)) - (await heapWith(1000))) / 2000;
  printTable("Kilobytes of heap", [["A MenuItem"], [(each / 1000).toFixed(1)]]);
});

test("100,000 items in a store against an array", async () => {
  await withApplet(await bundle("applets/large-data.tsx"), "", async (applet) => {
    const rows = [["", "Array", "Store", "Ratio", "MB, array", "MB, store"]];
    for (const component of ["ListBox", "Combobox"]) {
      const figures = await interleave({ array: false, store: true }, async (inStore) => {
        await applet.start();
        return [await applet.evaluate(`showItems("${component}", ${inStore})`), await applet.heap()];
      });
      const [array, store] = [figures.array, figures.store].map((all) => all.map(([time]) => time));
      const heaps = [figures.array, figures.store].map(([[, heap]]) => megabytes(heap));
      rows.push([
        component,
        median(array).toFixed(1),
        median(store).toFixed(1),
        ratio(store, array),
        ...heaps,
      ]);
    }
    printTable("Milliseconds in mount(), and the heap after it", rows);
  });
});

test("thumbnails of 3-megapixel photos", async () => {
  const PHOTOS = 60;
  const context = createCanvas(2000, 1500).getContext("2d");
  for (let index = 0; index < 3000; index++) {
    context.fillStyle = `hsl(${index * 7}, 60%, 50%)`;
    context.fillRect((index * 131) % 2000, (index * 71) % 1500, 90, 60);
  }
  const file = context.canvas.toBuffer("image/jpeg").toString("base64");
  await withApplet(await bundle("applets/large-data.tsx"), "", async (applet) => {
    await applet.evaluate(`{
      const bytes = Uint8Array.from(atob("${file}"), (each) => each.charCodeAt(0));
      window.photos = Array.from({ length: ${PHOTOS} }, () => new Blob([bytes]));
    }`);
    const before = await applet.residentBytes();
    await applet.evaluate("showPhotos(photos)");
    for (let shown = 1; shown <= PHOTOS; shown++) {
      await applet.page.waitForFunction(`loaded >= ${shown}`);
      await applet.press(["ArrowDown"]);
    }
    const added = (await applet.residentBytes()) - before;
    printTable("Megabytes that the processes have gained", [[`${PHOTOS} thumbnails`], [megabytes(added)]]);
  });
});
