import { expect } from "vitest";
import { writeResource } from "../../../demos/scheduler/calendar/index.js";
import { createEventStore } from "../../../demos/scheduler/store/store.js";
import { storageUnder } from "../../../src/services/storage/storage.js";
import { at, seed } from "../../scheduler/applet.js";
import { CALENDAR, createFakeCalDav, ORIGIN } from "../../scheduler/fake-caldav.js";

const ACCOUNT = { address: "dav.test", user: "ann", password: "secret", remember: true, calendar: CALENDAR };
const REPEATS = ["none", "none", "daily", "weekly"];

export const scheduler = {
  texts: ["dav.test", "ann", "secret"],
  favourites: /Sync/,
  shortcut: ["soft-left", "2"],
  goals: { "synced with success": (screen) => /\d sent, \d+ received|Up to date/.test(screen.textContent) },

  async setUp(disk, { dice }) {
    const eventCalled = (name) =>
      at(name, 9 + dice.below(4), 8 + dice.below(10), { repeat: dice.pick(REPEATS) });
    await seed(disk, ["Dentist", "Choir"].map(eventCalled));
    // Random keys would hardly ever fill in the account's form.
    if (!dice.oneIn(5))
      await disk.write({ set: { "@scheduler/config/account": { format: 1, version: 1, values: ACCOUNT } } });

    const server = createFakeCalDav({
      tokens: !dice.oneIn(4),
      givesEtag: !dice.oneIn(4),
      pageSize: dice.pick([2, Infinity]),
      calendars: dice.pick([["Work"], ["Work", "Home"]]),
    });
    const put = (name) => server.set(`${name}.ics`, writeResource(eventCalled(name)));
    put("Lunch");
    const restore = server.backUp();
    const anyName = () => dice.pick([...server.resources.keys(), "Lunch.ics"]);
    function rename(name) {
      const text = server.resources.get(name)?.text;
      if (text) server.set(name, text.replace(/^SUMMARY:.*/m, `SUMMARY:Changed ${dice.below(100)}`));
    }
    const changes = [
      () => put(`Meeting${dice.below(5)}`),
      () => rename(anyName()),
      () => rename(anyName()),
      () => server.set(anyName(), undefined),
      server.expireTokens,
      restore,
    ];
    return {
      files: [{ name: "trip.ics", content: writeResource(eventCalled("Trip")) }],
      serve: (url, init) =>
        url.startsWith(ORIGIN) ? server.fetch(url, init) : Promise.reject(new TypeError("Failed to fetch")),
      changeServer: () => dice.pick(changes)(),
    };
  },

  async checkSaved(disk) {
    const store = createEventStore(storageUnder(disk, "@scheduler/"));
    await store.refresh();
    expect(store.damaged()).toBe(0);
  },
};
