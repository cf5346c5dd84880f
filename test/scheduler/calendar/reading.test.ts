import { describe, expect, test } from "vitest";
import {
  MAX_FILE_BYTES,
  readCalendar,
  readCalendarInSlices,
  summaryOf,
  writeICalendar,
} from "../../../demos/scheduler/calendar/index.js";
import { agenda, between, eventsOf, ics, inZone, raw, RICH_ICS, RICH_VCS, utf8, vevent } from "./files.js";

inZone("Asia/Tokyo");

const good = (name) => vevent(`UID:${name}`, "DTSTART:20260105T080000Z", `SUMMARY:${name}`);

test("a file gives its events, and keeps the rest apart", async () => {
  const { events, others, problems } = await readCalendar(utf8(RICH_ICS));
  expect(agenda(events)).toEqual([
    "2026-03-17T18:00 Chor, groß",
    "2026-03-31T17:00 Chor, groß",
    "2026-04-08T16:00 Concert",
    "2026-04-14T17:00 Chor, groß",
    "2026-05-01 京都",
  ]);
  expect(between(events)[0]).toMatchObject({
    notes: "Bring the score.\nSecond floor.",
    repeats: true,
    hasAlarm: true,
  });
  expect(others.map(summaryOf)).toEqual(["Tax return"]);
  expect(between(others)).toEqual([]);
  expect(problems).toEqual([]);
  expect(JSON.parse(JSON.stringify(events))).toStrictEqual(events);
});

const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));

describe.each([
  ["iCalendar", RICH_ICS],
  ["vCalendar", RICH_VCS],
])("%s reads the same", (_, clean) => {
  test.each([
    ["with a byte order mark", (text) => utf8(`\ufeff${text}`)],
    ["as a string", (text) => `\ufeff${text}`],
    ["in UTF-16", (text) => utf16(`\ufeff${text}`)],
    ["in big-endian UTF-16 with no mark", (text) => Buffer.from(utf16(text)).swap16()],
    ["with LF", (text) => utf8(text.replaceAll("\r\n", "\n"))],
    ["with CR", (text) => utf8(text.replaceAll("\r\n", "\r"))],
    ["with CR CR LF", (text) => utf8(text.replaceAll("\r\n", "\r\r\n"))],
    ["with blank lines", (text) => utf8(`\r\n\r\n${text.replaceAll("\r\n", "\r\n\r\n")}`)],
    [
      "with lines of spaces between its parts",
      (text) => utf8(text.replace(/^(BEGIN|END|DTSTART|RRULE|X-)/gm, "  \r\n$1")),
    ],
    ["with a margin", (text) => utf8(text.replace(/^(?=.)/gm, "    "))],
    ["with spaces after every line", (text) => utf8(text.replaceAll("\r\n", "  \r\n"))],
    ["with no last line end", (text) => utf8(text.trimEnd())],
    ["with padding at the end", (text) => utf8(`${text.trimEnd()}\0\0\x1a`)],
    ["after a mail's headers", (text) => utf8(`Content-Type: text/calendar\r\n\r\n${text}`)],
    [
      "with names in lower case",
      (text) => utf8(text.replace(/^[A-Z-]+[:;]|;[A-Z-]+=/gm, (name) => name.toLowerCase())),
    ],
    [
      "with keywords in lower case",
      (text) =>
        utf8(
          text.replace(/^(BEGIN|END|RRULE|ACTION|TRIGGER):.*|\dT\d+Z?|=DATE|QUOTED-PRINTABLE/gm, (word) =>
            word.toLowerCase(),
          ),
        ),
    ],
    ["twice over", (text) => utf8(`${text}\ufeff${text}`)],
  ])("%s", async (_, change) => {
    expect(await readCalendar(change(clean))).toEqual(readCalendar(clean));
  });
});

test("lines are counted right wherever a chunk ends", async () => {
  for (let length = 8140; length < 8170; length++) {
    const { problems } = await readCalendar(utf8(ics(`X-PAD:${"x".repeat(length)}`, vevent("DTSTART:soon"))));
    expect(problems).toMatchObject([{ line: 5 }]);
  }
});

describe("a bad event", () => {
  test.each([
    [
      vevent("SUMMARY:Bad", "DTSTART:20260230T080000Z"),
      10,
      'The event "Bad" starts at "20260230T080000Z", which is no date.',
    ],
    [vevent("SUMMARY:Bad"), 8, 'The event "Bad" has no start (DTSTART).'],
    [good("Bad").slice(1), 11, "An event ends here that has no BEGIN:VEVENT."],
  ])("is left out and reported with its line: %#", (bad, line, message) => {
    const { events, problems } = readCalendar(ics(good("a"), bad, good("b")));
    expect(events).toEqual(eventsOf(ics(good("a"), good("b"))));
    expect(problems).toEqual([{ line, message, skipped: true }]);
  });

  test.each([
    ["RRULE:FREQ=SOMETIMES", 5, "RRULE is ignored: it has no known FREQ."],
    ["RRULE:FREQ=DAILY;INTERVAL=0", 5, 'RRULE is ignored: INTERVAL cannot be "0".'],
    ["DTEND:later", 5, 'DTEND is ignored: "later" is no date.'],
    ["DTEND:20250105T080000Z", 3, "DTEND is ignored: it is before the start."],
    ["DTSTART:20270105T080000Z", 5, "DTSTART is ignored: there is one too many."],
  ])("is imported if only %s is wrong, which is set aside", (property, line, message) => {
    const { events, problems } = readCalendar(ics(vevent("DTSTART:20260105T080000Z", property)));
    expect(between(events)).toHaveLength(1);
    expect(problems).toEqual([{ line, message, skipped: false }]);
    expect(writeICalendar(events)).toContain(`\r\nX-UNREAD-${property}\r\n`);
  });

  test("that lacks its END does not swallow the next", () => {
    const { events, problems } = readCalendar(ics(good("a").slice(0, -1), good("b")));
    expect(events.map(summaryOf)).toEqual(["a", "b"]);
    expect(problems).toMatchObject([{ line: 3, skipped: false }]);
  });

  test("that the file's end cuts off is left out", () => {
    const { events, problems } = readCalendar(ics(good("a"), good("b")).split("SUMMARY:b")[0]);
    expect(events.map(summaryOf)).toEqual(["a"]);
    expect(problems).toMatchObject([{ line: 8, skipped: true }]);
  });

  test("keeps notes that run over a line without a fold", () => {
    const { events, problems } = readCalendar(
      ics(vevent("DESCRIPTION:Bring", "tea", "and this: cups", "DTSTART:20260105")),
    );
    expect(between(events)[0].notes).toBe("Bring\ntea\nand this: cups");
    expect(problems.map(({ line }) => line)).toEqual([5, 6]);
  });
});

test.each([
  [new Uint8Array(), "not-a-calendar", "empty"],
  [utf8("BEGIN:VCARD\r\nFN:A\r\nEND:VCARD"), "not-a-calendar", "contacts"],
  [raw("PK\x03\x04…"), "not-a-calendar", "ZIP"],
  [utf8("<p>BEGIN:VCALENDAR</p>"), "not-a-calendar", "not a calendar"],
  [new Uint8Array(MAX_FILE_BYTES).fill(65), "not-a-calendar", "not a calendar"],
  [new Uint8Array(MAX_FILE_BYTES + 1), "too-large", "20 MB"],
])("a file is refused with the reason: %#", async (bytes, reason, words) => {
  const refusal = { name: "CalendarError", reason, message: expect.stringContaining(words) };
  await expect(readCalendar(bytes)).rejects.toMatchObject(refusal);
});

describe("UIDs", () => {
  const uids = (...lines) => eventsOf(ics(...lines)).map(({ uid }) => uid);

  test("come from the content if there are none, whatever its order and the time of export", () => {
    const tea = vevent("SUMMARY:Tea", "DTSTART:20260105", "DTSTAMP:20260101T000000Z");
    const [first, second] = uids(tea, vevent("SUMMARY:Tee", "DTSTART:20260105"));
    // Users have stored UIDs like this one.
    expect(first).toBe("8f1d4caaa097672303d705eb7c219481");
    expect(second).not.toBe(first);
    expect(uids(vevent("DTSTAMP:20270101T000000Z", "DTSTART:20260105", "SUMMARY:Tea"))).toEqual([first]);
  });

  test("that different events share are made unique", () => {
    const found = uids(good("a"), vevent("UID:a", "SUMMARY:Other", "DTSTART:20270105"));
    expect(new Set(found).size).toBe(2);
  });

  test("that two revisions share give the later", () => {
    const later = vevent("UID:a", "SUMMARY:a", "DTSTART:20270105", "SEQUENCE:1");
    expect(agenda(eventsOf(ics(later, good("a"))))).toEqual(["2027-01-05 a"]);
  });
});

describe("reading in slices", () => {
  const big = utf8(ics(Array.from({ length: 3000 }, (_, index) => good(index)).flat()));

  test("gives the same result, with rising progress and a pause at each step", async () => {
    const progress = [];
    let pauses = 0;
    const calendar = await readCalendarInSlices(big, {
      onProgress: (share) => progress.push(share),
      pause: async () => void pauses++,
    });
    expect(calendar).toEqual(await readCalendar(big));
    expect(pauses).toBeGreaterThan(4);
    expect(progress).toEqual([...progress].sort((a, b) => a - b));
    expect(progress.slice(pauses)).toEqual([1]);
  });

  test("can be cancelled", async () => {
    const controller = new AbortController();
    const reading = readCalendarInSlices(big, {
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await expect(reading).rejects.toMatchObject({ name: "AbortError" });
  });
});
