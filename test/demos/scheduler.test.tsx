import { createMemoryStorage, darkTheme, StorageError } from "solid-responder";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fieldsOf } from "../../demos/scheduler/calendar/index.js";
import { at, march, startScheduler } from "../scheduler/applet.js";

const WEEKLY = at("Choir", 10, 19, { repeat: "weekly" });
const BUSY = [
  at("Rent is due", 10, 0, { allDay: true, repeat: "monthly" }),
  at("Dentist", 10, 9, { alarm: 15, notes: "Bring the X-ray" }),
  at("Lunch with mates at the new place by the river", 10, 12),
  at("Call home", 10, 17),
  WEEKLY,
  at("Trip", 20, 18, { end: march(22, 10) }),
];

const markedDays = (applet) =>
  [...applet.container.querySelectorAll("[role=gridcell][aria-description]")].map(
    (cell) => /, (\w+ \d+)/.exec(cell.getAttribute("aria-label"))[1],
  );
const storedDays = async (applet) =>
  (await applet.stored()).map(({ start, summary }) => `${start.getDate()} ${summary}`);

describe("the month", () => {
  test("marks every day that an event touches", async () => {
    const applet = await startScheduler([BUSY[5], at("Late", 3, 23), at("Next", 33, 9)]);
    expect(markedDays(applet)).toEqual(["March 3", "March 20", "March 21", "March 22", "April 2"]);
  });

  test("shows the chosen day's entries, which 2 and 8 scroll", async () => {
    const applet = await startScheduler(BUSY, { width: 128, height: 160 });
    expect(applet.texts("listitem")).toEqual(["All dayRent is due", "9:00aDentist"]);
    await applet.press("8", "8", "8", "8", "8");
    expect(applet.texts("listitem")).toEqual(["5:00pCall home", "7:00pChoir"]);
    await applet.press("2");
    expect(applet.texts("listitem")[1]).toBe("5:00pCall home");
    await applet.press("right");
    expect(applet.text()).toContain("No events");
    await applet.press("left");
    expect(applet.texts("listitem")[0]).toBe("All dayRent is due");
  });

  test("of a large calendar is whole and in order, even after turns faster than it is prepared", async () => {
    const others = Array.from({ length: 1000 }, (_, index) => at(`m${index}`, 10, 9));
    const applet = await startScheduler([at("a late", 102, 15), ...others, at("z early", 102, 9)]);
    for (const key of "###") {
      applet.keyDown(key);
      applet.keyUp(key);
    }
    await applet.settle();
    expect([markedDays(applet), applet.texts("listitem")]).toEqual([
      ["June 10"],
      ["9:00az early", "3:00pa late"],
    ]);
  });

  test("asks before it exits", async () => {
    const onExit = vi.fn();
    const applet = await startScheduler([], { onExit });
    await applet.press("clear", "end", "clear");
    expect([onExit.mock.calls.length, applet.queryByRole("alertdialog")]).toEqual([0, null]);
    await applet.press("soft-right", "select");
    expect(onExit).toHaveBeenCalledOnce();
  });
});

test("the day list tells each part of a long event", async () => {
  const applet = await startScheduler(BUSY);
  await applet.press("down", "right", "right", "right", "select");
  for (const hours of ["From 6:00 PM", "All day", "Until 10:00 AM"]) {
    expect(applet.texts("option")).toEqual(["New", `Trip${hours}`]);
    await applet.press("right");
  }
  expect(applet.texts("option")).toEqual(["New"]);
});

describe("the form", () => {
  test("creates an event with every field, which a reload finds", async () => {
    const applet = await startScheduler();
    await applet.press("select", "select");
    applet.type("Swim");
    await applet.press("down", ..."03122025", "down", "down", ..."1030", "down", ..."1145");
    await applet.choose("combobox", "Repeat");
    await applet.choose("option", "Every week");
    await applet.choose("checkbox", "Forever");
    await applet.press("down", ..."03202025");
    await applet.choose("combobox", "Alarm");
    await applet.choose("option", "10 min before");
    applet.focus("Place");
    applet.type("Pool");
    applet.focus("Notes");
    applet.type("Goggles");
    await applet.press("soft-left");
    expect(applet.texts("option")).toEqual(["New", "Swim10:30 AM – 11:45 AMPool"]);
    await applet.reload();
    expect(markedDays(applet)).toEqual(["March 12", "March 19"]);
    expect(fieldsOf((await applet.stored())[0])).toEqual({
      summary: "Swim",
      start: march(12, 10, 30),
      end: march(12, 11, 45),
      allDay: false,
      repeat: "weekly",
      until: march(20),
      alarm: 10,
      location: "Pool",
      notes: "Goggles",
    });
  });

  test("keeps an event's length when its start moves, and makes it all day", async () => {
    const applet = await startScheduler([at("Trip", 10, 9, { end: march(11, 10) })]);
    await applet.press("select", "down", "select", "down", ..."0314", "soft-left");
    expect(await applet.stored()).toMatchObject([{ start: march(14, 9), end: march(15, 10) }]);
    await applet.choose("option", /Trip/);
    await applet.choose("checkbox", "All day");
    await applet.press("soft-left");
    expect(await applet.stored()).toMatchObject([{ allDay: true, start: march(14), end: march(16) }]);
  });

  test("says what is wrong, and goes there", async () => {
    const applet = await startScheduler();
    await applet.press("select", "select", ...Array(5).fill("down"), ..."0309", "soft-left");
    expect(applet.getByRole("textbox", { name: "Summary" })).toHaveFocus();
    applet.type("Early");
    await applet.press("soft-left");
    expect(applet.getByRole("group", { name: "End date" })).toHaveAccessibleDescription(/not end before/);
    expect(await applet.stored()).toEqual([]);
  });

  test("takes an end before the start for the next morning", async () => {
    const applet = await startScheduler([at("Party", 10, 22)]);
    await applet.press("select", "down", "select", ...Array(4).fill("down"), ..."0130", "2", "soft-left");
    expect(await applet.stored()).toMatchObject([{ start: march(10, 22), end: march(11, 1, 30) }]);
  });

  test.each([
    ["This one", ["10 Choir", "18 Choir"]],
    ["All", ["11 Choir", "18 Choir"]],
  ])("moves %s past the end of the series", async (scope, expected) => {
    const applet = await startScheduler([at("Choir", 10, 19, { repeat: "weekly", until: march(17) })]);
    await applet.press("down", "select", "down", "select", "down", ..."0318", "soft-left");
    await applet.choose("button", scope);
    expect(await storedDays(applet)).toEqual(expected);
  });

  test("asks before a monthly series moves to the 31st, and stays open if the answer is no", async () => {
    const applet = await startScheduler([at("Rent", 10, 9, { repeat: "monthly" })]);
    await applet.press("select", "down", "select", "down", ..."0331", "soft-left");
    await applet.choose("button", "All");
    expect(await applet.message()).toContain("Months with no day 31 will be skipped.");
    await applet.press("select");
    expect(await storedDays(applet)).toEqual(["10 Rent"]);
    await applet.press("soft-left");
    await applet.choose("button", "All");
    await applet.choose("button", "Change all");
    expect(await storedDays(applet)).toEqual(["31 Rent"]);
  });

  test("shows a long place whole, and changes it", async () => {
    const location = "Town hall, second floor, room 214\n12 Long Harbour Road, Eastwick";
    const applet = await startScheduler([at("Vote", 10, 9, { location })]);
    await applet.press("select", "down", "select");
    applet.focus("Place");
    await applet.settle();
    expect(applet).toMatchScreen("scheduler-place");
    applet.type("!");
    await applet.press("soft-left");
    expect(await applet.stored()).toMatchObject([{ location: `${location}!` }]);
  });

  test("warns that an event which stops repeating loses its other dates", async () => {
    const applet = await startScheduler([WEEKLY]);
    await applet.press("down", "select", "down", "select");
    await applet.choose("combobox", "Repeat");
    await applet.choose("option", "Never");
    await applet.press("soft-left");
    expect(await applet.message()).toContain("other dates will be deleted");
    expect(applet.getByRole("button", { name: "Cancel" })).toHaveFocus();
    await applet.choose("button", "Change all");
    expect(await storedDays(applet)).toEqual(["17 Choir"]);
  });

  test("asks before it discards a change", async () => {
    const applet = await startScheduler();
    await applet.press("select", "select");
    applet.type("x");
    await applet.press("soft-right");
    expect(applet.getByRole("button", { name: "Cancel" })).toHaveFocus();
    await applet.press("select");
    expect(applet.getByRole("textbox", { name: "Summary" })).toHaveValue("x");
    await applet.press("soft-right");
    await applet.choose("button", "Discard");
    expect(applet.texts("option")).toEqual(["New"]);
  });

  test.each([
    ["a question is cancelled", "Cancel"],
    ["saving fails", "All"],
  ])("still asks before it discards a change after %s", async (_, answer) => {
    const storage = createMemoryStorage();
    const applet = await startScheduler([WEEKLY], { storage });
    await applet.press("select", "down", "select");
    applet.type("!");
    vi.spyOn(storage, "write").mockRejectedValue(new StorageError("full", "There is no room."));
    await applet.press("soft-left");
    await applet.choose("button", answer);
    if (answer === "All") await applet.choose("button", "OK");
    await applet.press("soft-right");
    expect(await applet.message()).toContain("Discard your changes?");
  });

  test("keeps the times while All day hides them", async () => {
    const applet = await startScheduler([BUSY[1]]);
    await applet.press("select", "down", "select", "down", "down", "down", ..."1030");
    await applet.choose("checkbox", "All day");
    expect(applet.queryByRole("group", { name: "Start" })).toBeNull();
    await applet.choose("checkbox", "All day");
    await applet.press("soft-left");
    expect(await applet.stored()).toMatchObject([{ start: march(10, 10, 30), end: march(10, 11, 30) }]);
  });

  test.each([
    ["Start", 9, 3, "0230", /clocks skip/],
    ["End", 10, 4, "0800", /not end before/],
  ])("refuses a wrong %s time", async (name, day, downs, time, fault) => {
    // Its clocks went forward on 9 March 2025.
    vi.stubEnv("TZ", "America/New_York");
    onTestFinished(() => vi.unstubAllEnvs());
    const applet = await startScheduler([at("Run", day, 9)]);
    await applet.press(...Array(10 - day).fill("left"), "select", "down", "select");
    // Once the end date is chosen, an early end is not taken for the next morning.
    await applet.press(
      ...Array(5).fill("down"),
      ..."0311",
      "up",
      "down",
      ...`03${String(day).padStart(2, "0")}`,
    );
    await applet.press(...Array(5 - downs).fill("up"), ...time, "soft-left");
    expect(applet.getByRole("group", { name })).toHaveAccessibleDescription(fault);
    expect(await applet.stored()).toMatchObject([{ start: march(day, 9), end: march(day, 10) }]);
  });

  test("stays open while storage is full, and saves once however often Save is pressed", async () => {
    const storage = createMemoryStorage();
    const applet = await startScheduler([], { storage });
    await applet.press("select", "select");
    applet.type("Kept");
    vi.spyOn(storage, "write").mockRejectedValueOnce(new StorageError("full", "There is no room."));
    await applet.press("soft-left");
    expect(await applet.message()).toContain("There is no room.");
    await applet.press("select");
    for (const press of [applet.keyDown, applet.keyUp, applet.keyDown, applet.keyUp]) press("soft-left");
    await applet.settle();
    expect(await storedDays(applet)).toEqual(["10 Kept"]);
  });

  test.each([
    ["This one", ["10 Choir", "17 Choir!", "24 Choir", "31 Choir"]],
    ["All", ["10 Choir!", "17 Choir!", "24 Choir!", "31 Choir!"]],
  ])("changes %s of a repeating event", async (scope, expected) => {
    const applet = await startScheduler([WEEKLY]);
    await applet.press("down", "select", "down", "select");
    applet.type("!");
    await applet.press("soft-left");
    await applet.choose("button", scope);
    expect(await storedDays(applet)).toEqual(expected);
  });

  test.each([
    ["This one", ["10 Choir", "24 Choir", "31 Choir"]],
    ["All", []],
    ["Cancel", ["10 Choir", "17 Choir", "24 Choir", "31 Choir"]],
  ])("deletes by the answer %s", async (scope, expected) => {
    const applet = await startScheduler([WEEKLY]);
    await applet.press("down", "select", "down", "select");
    await applet.choose("button", "Delete");
    await applet.choose("button", scope);
    expect(await storedDays(applet)).toEqual(expected);
  });
});

test.each([
  ["single", BUSY[1], {}],
  ["repeating-small", WEEKLY, { width: 128, height: 160 }],
])("a deletion warns, and a second Select cancels it: %s", async (name, event, options) => {
  const applet = await startScheduler([event], options);
  const before = await storedDays(applet);
  await applet.press("select", "down", "soft-left");
  expect(applet).toMatchScreen(`scheduler-delete-${name}`);
  await applet.press("select", "select");
  applet.getByRole("button", { name: "Delete" }).focus();
  await applet.press("select", "select");
  expect([applet.queryByRole("alertdialog"), await storedDays(applet)]).toEqual([null, before]);
});

test("the day list deletes", async () => {
  const applet = await startScheduler([BUSY[1]]);
  await applet.press("select", "down", "soft-left");
  await applet.choose("button", "Delete");
  expect([applet.texts("option"), await applet.stored()]).toEqual([["New"], []]);
});

test("the day list offers Delete for the row that takes a deleted one's place", async () => {
  const applet = await startScheduler([BUSY[1], BUSY[3]]);
  await applet.press("select", "down", "soft-left");
  await applet.choose("button", "Delete");
  expect(applet.getByRole("option", { name: /Call home/ })).toHaveFocus();
  expect(applet).toHaveSoftkeys({ left: "Delete" });
});

test("search finds notes, and opens the event", async () => {
  const applet = await startScheduler(BUSY);
  await applet.press("soft-left", "1");
  applet.type("x-RAY");
  expect(applet.texts("option")).toEqual(["DentistMar 10, 2025, 9:00a"]);
  await applet.press("select", "select");
  expect(applet.getByRole("textbox", { name: "Summary" })).toHaveValue("Dentist");
});

test("preferences reach the month and the form, and are kept", async () => {
  const applet = await startScheduler([BUSY[3]]);
  await applet.press("soft-left", "6", "select", "up", "select", "down", "select", "down", "select");
  await applet.choose("option", "Saturday");
  await applet.press("down", "select");
  await applet.reload();
  expect(applet.text()).toContain("Mon, 10/03/2025");
  expect(applet.getAllByRole("columnheader")[0]).toHaveAccessibleName("Saturday");
  expect(applet.texts("listitem")).toEqual(["17:00Call home"]);
  await applet.press("select", "select");
  expect(applet.getAllByRole("spinbutton")[0]).toHaveAccessibleName("Day");
});

describe("an alarm", () => {
  test("rings once, over any screen, and again after a snooze", async () => {
    const applet = await startScheduler(BUSY);
    await applet.press("select", "select");
    await applet.wait(44);
    expect(applet.queryByRole("alertdialog")).toBeNull();
    await applet.wait(1);
    expect(applet.getByRole("alertdialog", { name: "Alarm" })).toHaveTextContent("Dentist");
    await applet.choose("button", "Snooze");
    await applet.wait(4);
    expect(applet.queryByRole("alertdialog")).toBeNull();
    await applet.wait(1);
    await applet.choose("button", "OK");
    await applet.wait(20);
    expect(applet.queryByRole("alertdialog")).toBeNull();
  });

  test("on KaiOS starts the closed applet and rings, even at the event's own time, and the next is then set", async () => {
    const onExit = vi.fn();
    const events = [at("Bus", 10, 9, { alarm: 0 }), at("Far", 30, 9, { alarm: 15 })];
    const applet = await startScheduler(events, { platform: "kaios", onExit });
    await applet.press("clear");
    expect([onExit.mock.calls.length, applet.device.alarms]).toEqual([1, [march(10, 9)]]);
    vi.setSystemTime(+march(10, 9) + 3000);
    applet.device.ringAlarm();
    await applet.settle();
    expect(applet.getByRole("alertdialog", { name: "Alarm" })).toHaveTextContent("Bus");
    expect(applet.device.alarms).toEqual([march(30, 8, 45)]);
    await applet.choose("button", "Snooze");
    expect(applet.device.alarms).toEqual([new Date(+march(10, 9, 5) + 3000)]);
  });

  test("whose time is over when its event is saved rings now", async () => {
    const applet = await startScheduler([at("Bus", 10, 8, { start: march(10, 8, 10) })]);
    await applet.press("select", "down", "select");
    await applet.choose("combobox", "Alarm");
    await applet.choose("option", "15 min before");
    await applet.press("soft-left");
    expect(applet.getByRole("alertdialog", { name: "Alarm" })).toHaveTextContent("Bus");
    await applet.choose("button", "OK");
    await applet.choose("option", /Bus/);
    applet.type("!");
    await applet.press("soft-left");
    expect(applet.queryByRole("alertdialog")).toBeNull();
  });

  test("that fell due before the start rings then, and its snooze and its answer outlast a restart", async () => {
    const applet = await startScheduler([at("Bus", 10, 8, { start: march(10, 8, 10), alarm: 15 })]);
    await applet.choose("button", "Snooze");
    await applet.reload();
    await applet.wait(4);
    expect(applet.queryByRole("alertdialog")).toBeNull();
    await applet.wait(1);
    await applet.choose("button", "OK");
    await applet.reload();
    await applet.wait(1);
    expect(applet.queryByRole("alertdialog")).toBeNull();
  });

  test("that fell due in the background rings on return, each in its turn", async () => {
    const applet = await startScheduler([
      BUSY[1],
      at("Tomorrow", 11, 9, { alarm: 0 }),
      at("Past", 10, 7, { alarm: 0 }),
    ]);
    applet.suspend();
    vi.setSystemTime(march(12));
    applet.resume();
    for (const summary of ["Dentist", "Tomorrow"]) {
      expect(applet.getByRole("alertdialog")).toHaveTextContent(summary);
      await applet.press("select");
    }
    expect(applet.queryByRole("alertdialog")).toBeNull();
  });
});

test("a calendar from a newer version is explained", async () => {
  const storage = createMemoryStorage();
  await storage.write({ set: { "@scheduler/stamp": { version: 2 } } });
  expect(await (await startScheduler([], { storage })).message()).toContain("newer version");
});

test.each([
  ["light", {}],
  ["dark-small", { theme: darkTheme, width: 128, height: 160 }],
])("the month and the day look right in %s", async (name, options) => {
  const applet = await startScheduler(BUSY, options);
  expect(applet).toMatchScreen(`scheduler-month-${name}`);
  await applet.press("select", "down");
  expect(applet).toMatchScreen(`scheduler-day-${name}`);
});

test("alarms that cannot be read from storage show a toast, and the calendar opens", async () => {
  const storage = createMemoryStorage();
  const { get } = storage;
  storage.get = (key) =>
    key.includes("alarms:") ? Promise.reject(new StorageError("unavailable", "It is gone.")) : get(key);
  const applet = await startScheduler([WEEKLY], { storage });
  expect(applet.getByRole("status").textContent).toBe("Alarms ring only while it runs. It is gone.");
  expect(applet.texts("listitem")).toEqual(["7:00pChoir"]);
});
