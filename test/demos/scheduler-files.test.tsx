import { createMemoryStorage } from "solid-responder";
import { expect, test, vi } from "vitest";
import { readCalendar } from "../../demos/scheduler/calendar/index.js";
import { at, rename, seed, startScheduler } from "../scheduler/applet.js";

const FILE = `BEGIN:VCALENDAR
VERSION:2.0
BEGIN:VEVENT
UID:good
DTSTART:20250310T090000
SUMMARY:Good
END:VEVENT
BEGIN:VEVENT
UID:bad
DTSTART:soon
END:VEVENT
END:VCALENDAR
`;

/** Returns whether the page's default, which is to open the file, was prevented. */
function drop(...files) {
  const event = Object.assign(new Event("drop", { cancelable: true }), {
    dataTransfer: { types: ["Files"], files },
  });
  return !document.dispatchEvent(event);
}

test("a dropped file is imported but for its bad event, and adds nothing the second time", async () => {
  const applet = await startScheduler();
  expect(drop(new File([FILE], "a.ics"), new File([FILE], "b.ics"))).toBe(true);
  expect(await applet.message()).toMatch(/1 event added\s1 left out\sLine (8|10): /);
  await applet.press("select");
  expect(await applet.message()).toMatch(/0 events added\s1 here already/);
  await applet.press("select");
  expect(applet.texts("listitem")).toEqual(["9:00aGood"]);
  applet.unmount();
  expect(drop(new File([FILE], "a.ics"))).toBe(false);
});

test("a later revision that clashes with an edit says that both are kept", async () => {
  const storage = createMemoryStorage();
  await seed(storage, readCalendar(FILE).events);
  await rename(storage, "good", "Mine");
  const applet = await startScheduler([], { storage });
  drop(new File([FILE.replace("SUMMARY:Good", "SUMMARY:Theirs\nSEQUENCE:1")], "b.ics"));
  expect(await applet.message()).toMatch(/1 updated\s1 conflict: both kept/);
  await applet.press("select");
  expect(applet.texts("listitem").sort()).toEqual(["9:00aMine (my version)", "9:00aTheirs"]);
});

test("a file that is no calendar is refused, and one over 20 MB is not even read", async () => {
  const applet = await startScheduler();
  const read = vi.spyOn(FileReader.prototype, "readAsArrayBuffer");
  drop(Object.defineProperty(new File([FILE], "big.ics"), "size", { value: 21 * 2 ** 20 }));
  expect(await applet.message()).toMatch(/big\.ics\sIt is over 20 MB/);
  expect(read).not.toHaveBeenCalled();
  await applet.press("select");
  drop(new File(["Dear all"], "letter.txt"));
  expect(await applet.message()).toMatch(/Not imported.*letter\.txt\s.*calendar/i);
  expect(await applet.stored()).toEqual([]);
});

test.each([
  ["1", "ics", "VERSION:2.0"],
  ["2", "vcs", "VERSION:1.0"],
])("export %s downloads an .%s file", async (key, extension, version) => {
  const applet = await startScheduler([at("Café", 10, 9)]);
  await applet.press("soft-left", "4", key);
  const [{ name, bytes }] = applet.device.saved;
  expect(name).toBe(`calendar-2025-03-10.${extension}`);
  const text = Buffer.from(bytes).toString();
  expect(text).toContain(version);
  expect(readCalendar(text).events.map(({ uid }) => uid)).toEqual(["Café"]);
});

test("a picked file is imported, and an export that is refused says so", async () => {
  const applet = await startScheduler([], {
    device: { files: [{ name: "a.ics", content: FILE }], denied: true },
  });
  await applet.press("soft-left", "3");
  expect(await applet.message()).toContain("1 event added");
  applet.advance(1000);
  await applet.press("select", "soft-left", "4", "1");
  expect(await applet.message()).toMatch(/Not exported.*not allowed to save files/);
});
