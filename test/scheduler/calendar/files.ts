import { afterEach, beforeEach, vi } from "vitest";
import { occurrencesBetween, readCalendar } from "../../../demos/scheduler/calendar/index.js";

export const SEED = 20_260_101;

export function inZone(zone) {
  beforeEach(() => void vi.stubEnv("TZ", zone));
  afterEach(() => void vi.unstubAllEnvs());
}

const block = (name, lines) => [`BEGIN:${name}`, ...lines.flat(), `END:${name}`];

export const vevent = (...lines) => block("VEVENT", lines);
export const valarm = (...lines) => block("VALARM", lines);
export const ics = (...lines) => `${block("VCALENDAR", ["VERSION:2.0", ...lines]).join("\r\n")}\r\n`;
export const vcs = (...lines) => `${block("VCALENDAR", ["VERSION:1.0", ...lines]).join("\r\n")}\r\n`;

export const utf8 = (text) => new TextEncoder().encode(text);
/** Each character as one byte. */
export const raw = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export const eventsOf = (text) => readCalendar(text).events;
export const eventOf = (...lines) => eventsOf(ics(vevent("UID:a", ...lines)))[0];

export function between(events, from = "1990-01-01", to = "2040-01-01") {
  return occurrencesBetween([events].flat(), new Date(from), new Date(to));
}

const pad = (number) => String(number).padStart(2, "0");
const localDay = (date) => `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

/** A whole day by its local date, and any other start in UTC. */
export const startOf = ({ start, allDay }) => (allDay ? localDay(start) : start.toISOString().slice(0, 16));
export const starts = (...span) => between(...span).map(startOf);
export const agenda = (...span) => between(...span).map((one) => `${startOf(one)} ${one.summary}`);

/** A zone that no platform knows, with Central Europe's rules. */
export const OFFICE_ZONE = block("VTIMEZONE", [
  "TZID:Office",
  block("STANDARD", [
    "DTSTART:16010101T030000",
    "TZOFFSETFROM:+0200",
    "TZOFFSETTO:+0100",
    "RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10",
  ]),
  block("DAYLIGHT", [
    "DTSTART:16010101T020000",
    "TZOFFSETFROM:+0100",
    "TZOFFSETTO:+0200",
    "RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3",
  ]),
]);

export const RICH_ICS = ics(
  "PRODID:-//Test//EN",
  "X-WR-CALNAME:Family",
  OFFICE_ZONE,
  vevent(
    "UID:choir",
    "DTSTAMP:20260101T000000Z",
    "DTSTART;TZID=Office:20260317T190000",
    "DTEND;TZID=Office:20260317T203000",
    "RRULE:FREQ=WEEKLY;COUNT=5",
    "EXDATE;TZID=Office:20260324T190000",
    "SUMMARY;LANGUAGE=de:Chor\\, groß",
    "DESCRIPTION:Bring the score.\\nSecond ",
    " floor.",
    'ATTENDEE;CN="Choir; altos";MEMBER="mailto:a@example.org","mailto:b@example.org":mailto:c@example.org',
    "X-COLOUR;X-SHADE=dark:green",
    valarm("ACTION:DISPLAY", "DESCRIPTION:Go", "TRIGGER:-PT30M"),
    block("X-SEATING", ["X-ROW:3"]),
  ),
  vevent(
    "UID:choir",
    "RECURRENCE-ID;TZID=Office:20260407T190000",
    "DTSTART;TZID=Office:20260408T180000",
    "DURATION:PT1H",
    "SUMMARY:Concert",
  ),
  vevent("UID:trip", "DTSTART;VALUE=DATE:20260501", "DTEND;VALUE=DATE:20260504", "SUMMARY:京都"),
  block("VTODO", ["UID:tax", "SUMMARY:Tax return", "DUE:20260531T100000Z"]),
);

export const RICH_VCS = vcs(
  "TZ:+01",
  "DAYLIGHT:TRUE;+02;20260329T010000Z;20261025T010000Z;;",
  vevent(
    "SUMMARY;ENCODING=QUOTED-PRINTABLE;CHARSET=UTF-8:Caf=C3=",
    "=A9 round",
    "DESCRIPTION;QUOTED-PRINTABLE:=",
    "One=0D=0ATwo",
    "DTSTART:20260314T100000",
    "DTEND:20260314T110000",
    "RRULE:MP1 2+ SA #3",
    "EXDATE:20260411T100000",
    "AALARM;TYPE=X-EPOCSOUND:20260314T094500;;;bell",
    "CATEGORIES:PERSONAL;MEETING",
    "ATTENDEE;ROLE=OWNER:Front desk",
    "STATUS:NEEDS ACTION",
    "X-PHONE-ID:7;8",
  ),
);
