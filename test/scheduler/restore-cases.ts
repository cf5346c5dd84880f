import { expect, test, vi } from "vitest";

const LATER = Array.from({ length: 20 }, (_, index) => `later ${10 + index}`);

/** `setUp` gives two devices of one empty calendar, and a `backUp` that returns the function that restores. */
export function testRestores(setUp) {
  async function restoredAfter(change) {
    const { mine, theirs, backUp } = await setUp();
    await mine.add("a");
    await mine.sync();
    const restore = await backUp();
    await change(mine);
    await mine.sync();
    await restore();
    return { mine, theirs };
  }

  /** Returns the questions. */
  async function syncAnswering(answer, mine, theirs) {
    const confirmLosses = vi.fn(async () => answer);
    for (const device of [mine, theirs, mine]) await device.sync({ confirmLosses });
    expect(theirs.agenda()).toEqual(mine.agenda());
    return confirmLosses.mock.calls.map(([{ missing, older }]) => [[...missing].sort(), older]);
  }

  const adding = (names) => async (device) => {
    for (const name of names) await device.add(name);
  };

  test.each([20, 1])("gets the %i events back that it lacks, after one question", async (count) => {
    const later = LATER.slice(0, count);
    const { mine, theirs } = await restoredAfter(adding(later));
    expect(await syncAnswering(false, mine, theirs)).toEqual([[later, []]]);
    expect(await theirs.summaries()).toEqual(["a", ...later]);
  });

  test("gets them back if there is nobody to ask", async () => {
    const { mine, theirs } = await restoredAfter(adding(LATER));
    expect(await mine.sync()).toMatchObject({ sent: 20, restored: 20 });
    await theirs.sync();
    expect(await theirs.summaries()).toEqual(["a", ...LATER]);
  });

  test("gets them back when another device has made more changes since", async () => {
    const { mine, theirs } = await restoredAfter(adding(["b"]));
    await adding(["c", "d"])(theirs);
    await theirs.sync();
    expect(await syncAnswering(false, mine, theirs)).toEqual([[["b"], []]]);
    expect(await mine.summaries()).toEqual(["a", "b", "c", "d"]);
  });

  test("is followed if the user says so", async () => {
    const { mine, theirs } = await restoredAfter(async (device) => {
      await device.add("b");
      await device.rename("a", "edited");
    });
    expect(await syncAnswering(true, mine, theirs)).toEqual([[["b"], ["edited"]]]);
    expect(await mine.summaries()).toEqual(["a"]);
  });

  test("is asked about again if the applet stops at the question", async () => {
    const { mine, theirs } = await restoredAfter(adding(["b"]));
    await expect(mine.sync({ confirmLosses: () => Promise.reject(new Error("Stopped")) })).rejects.toThrow(
      "Stopped",
    );
    mine.restart();
    expect(await syncAnswering(false, mine, theirs)).toEqual([[["b"], []]]);
  });

  test.each([
    ["an edit", () => {}, "10 9h edited"],
    [
      "an edit, with one that is not sent yet",
      (device) => device.editAll(10, { notes: "n" }),
      "10 9h edited n",
    ],
  ])("gets back %s", async (_name, editAgain, expected) => {
    const { mine, theirs } = await restoredAfter((device) => device.rename("a", "edited"));
    await editAgain(mine);
    expect(await syncAnswering(false, mine, theirs)).toEqual([[[], ["edited"]]]);
    expect(mine.agenda()).toEqual([expected]);
  });

  test("loses no edit when another device has edited the restored event", async () => {
    const { mine, theirs } = await restoredAfter(async (device) => {
      await adding(LATER.slice(0, 3))(device);
      await device.rename("a", "mine");
    });
    await theirs.sync();
    for (const summary of ["theirs first", "theirs"]) await theirs.rename("a", summary);
    await theirs.sync();
    await syncAnswering(false, mine, theirs);
    expect(await mine.summaries()).toEqual([...LATER.slice(0, 3), "mine (my version)", "theirs"]);
  });
}
