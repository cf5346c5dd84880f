import { createSignal, onMount } from "solid-js";
import { PlainWindow, Softkey, StorageProvider, useNavigator } from "solid-responder";
import { explore } from "solid-responder/testing";
import { beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { occurrencesBetween } from "../../demos/scheduler/calendar/index.js";
import { Scheduler } from "../../demos/scheduler/scheduler.js";
import { AccountWindow } from "../../demos/scheduler/screens/account-window.js";
import { DayWindow } from "../../demos/scheduler/screens/day-window.js";
import { EventForm } from "../../demos/scheduler/screens/event-form.js";
import { ImportDialogs } from "../../demos/scheduler/screens/import.js";
import { PreferencesWindow } from "../../demos/scheduler/screens/preferences-window.js";
import { SearchWindow } from "../../demos/scheduler/screens/search-window.js";
import { SyncDialogs } from "../../demos/scheduler/screens/sync-dialogs.js";
import { createSyncer } from "../../demos/scheduler/screens/syncer.js";
import { Shell } from "../../demos/scheduler/shell.js";
import { at, fixTheClock, march, seed } from "../scheduler/applet.js";
import { eventCalled } from "../scheduler/device.js";
import { createFakeCalDav } from "../scheduler/fake-caldav.js";

const CHOIR = at("Choir at the hall", 10, 19, { repeat: "weekly" });
const BLANK = eventCalled("", { repeat: "weekly" }, "blank");
const ACCOUNT = { format: 1, version: 1, values: { address: "dav.test", user: "ann" } };
const named = (component, ...names) => names.map((name) => `${component} "${name}"`);
const BEHIND = 'PlainWindow "Behind"';

// A walk must go the same way each time, which it would not while a module loads.
beforeAll(() => import("tsdav"));
beforeEach(() => {
  fixTheClock();
  vi.spyOn(globalThis, "fetch").mockRejectedValue(new TypeError("fetch failed"));
});

const inShell = (Content) => () => (
  <StorageProvider name="scheduler">
    <Shell>
      <PlainWindow title="Behind">
        <Content />
      </PlainWindow>
    </Shell>
  </StorageProvider>
);

/** One window, without the month and the keys that lead to it, which each of the many restarts would pay for. */
const alone = (page) =>
  inShell(() => {
    const navigator = useNavigator();
    const syncer = createSyncer();
    onMount(() => navigator.push(() => page(syncer)));
    return <SyncDialogs syncer={syncer} />;
  });

const formOf = (event) =>
  alone(() => <EventForm occurrence={occurrencesBetween([event], march(10), march(11))[0]} />);

describe.each([
  [240, 320],
  [128, 160],
])("at %i×%i, explore reaches every layer and finds no problem in", { timeout: 240_000 }, (width, height) => {
  async function expectSound(applet, keys, layers, { events = [CHOIR], account } = {}) {
    const { problems, states, complete } = await explore(applet, {
      width,
      height,
      keys: keys.split(" "),
      async seed(storage) {
        await seed(storage, events);
        if (account) await storage.write({ set: { "@scheduler/config/account": account } });
      },
    });
    expect(problems).toEqual([]);
    expect([...new Set(states.flatMap((state) => state.layers))].sort()).toEqual([...layers].sort());
    expect(complete).toBe(true);
  }

  test("the month and its options", () =>
    expectSound(() => <Scheduler />, "select soft-left soft-right 4 7", [
      'PlainWindow "Scheduler"',
      'PlainMenu "Options"',
      'Submenu "Export"',
      'MessageDialog "Scheduler"',
      ...named("TitleWindow", "Day", "New event", "Search"),
      ...named("MultiDialog", "Exit Scheduler?", "Message"),
    ]));

  test("the day", () =>
    expectSound(
      alone(() => <DayWindow />),
      "up down left right soft-left soft-right",
      [BEHIND, 'TitleWindow "Day"', 'MultiDialog "Delete?"'],
    ));

  test("the form's fields", () =>
    expectSound(formOf(CHOIR), "down select", [
      BEHIND,
      'TitleWindow "Edit event"',
      'MultiDialog "Delete?"',
      ...named("Combobox", "Repeat", "Alarm"),
    ]));

  // Typing leads to a new state only in a field that was empty.
  test("the form's questions", () =>
    expectSound(
      formOf(BLANK),
      "2 select soft-left soft-right",
      [BEHIND, 'TitleWindow "Edit event"', ...named("MultiDialog", "Change?", "Message")],
      { events: [BLANK] },
    ));

  test("search", () =>
    expectSound(
      alone(() => <SearchWindow />),
      "2 up down soft-right",
      [BEHIND, 'TitleWindow "Search"'],
    ));

  test("the preferences", () =>
    expectSound(
      alone(() => <PreferencesWindow />),
      "up down select soft-right",
      [BEHIND, 'TitleWindow "Preferences"', ...named("Combobox", "Date order", "First weekday")],
    ));

  test("the account", () =>
    expectSound(
      inShell(() => {
        const navigator = useNavigator();
        const syncer = createSyncer();
        const open = () => navigator.push(() => <AccountWindow syncer={syncer} />);
        return (
          <Softkey slot="left" onPress={open}>
            Account
          </Softkey>
        );
      }),
      "down select soft-left soft-right",
      [BEHIND, 'TitleWindow "Account"', 'MessageDialog "Not synced"', 'MultiDialog "Forget account?"'],
      { account: ACCOUNT },
    ));

  test("a sync", () => {
    const server = createFakeCalDav({ password: "", calendars: ["Work", "Home"] });
    fetch.mockImplementation((url, init) =>
      init.method === "PUT" ? new Promise(() => {}) : server.fetch(url, init),
    );
    return expectSound(
      inShell(() => {
        const syncer = createSyncer();
        return (
          <>
            <Softkey slot="left" onPress={syncer.start}>
              Sync
            </Softkey>
            <SyncDialogs syncer={syncer} />
          </>
        );
      }),
      "down select soft-left soft-right",
      [BEHIND, 'TitleMenu "Calendar"', ...named("TitleDialog", "Password of ann", "Syncing")],
      { account: ACCOUNT },
    );
  });

  test("an import, and its report", () =>
    expectSound(
      inShell(() => {
        const [isReading, setReading] = createSignal(true);
        const [hasResult, setResult] = createSignal(true);
        const report = {
          title: "Imported",
          summary: "1 event added",
          notes: Array(20).fill("Line 5: No date."),
        };
        const importer = {
          reading: () => isReading() && { name: "a long name of a file.ics", fraction: 0.5 },
          cancel: () => setReading(false),
          result: () => !isReading() && hasResult() && { report, close: () => setResult(false) },
        };
        return <ImportDialogs importer={importer} />;
      }),
      "up down select soft-right",
      [BEHIND, 'TitleDialog "Importing"', 'MessageDialog "Imported"'],
    ));

  test("an alarm", () =>
    expectSound(
      inShell(() => undefined),
      "down right select",
      [BEHIND, 'MultiDialog "Alarm"'],
      { events: [at("Now", 10, 8, { alarm: 0 })] },
    ));
});
