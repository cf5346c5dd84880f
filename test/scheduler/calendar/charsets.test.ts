import { createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import { expect, test } from "vitest";
import { readCalendar, summaryOf, writeICalendar } from "../../../demos/scheduler/calendar/index.js";
import { ics, raw, utf8, vcs, vevent } from "./files.js";

const encode = (text, charset) =>
  (/jis|gb/.test(charset) ? createMultibyteEncoder : createSinglebyteEncoder)(charset)(text);
const titled = (...rests) =>
  rests.map((rest, index) => vevent(`DTSTART:202601${10 + index}T090000`, `SUMMARY${rest}`));
const quotedPrintable = (bytes) =>
  Array.from(bytes, (byte) => `=${byte.toString(16).padStart(2, "0")}`).join("");

async function read(bytes) {
  const { events, problems } = await readCalendar(bytes);
  return [events.map(summaryOf), problems.map(({ line, message }) => `${line}: ${message}`)];
}

test.each([
  ["windows-1251", ["Чай", "День рождения мамы", "Совещание у директора"]],
  ["koi8-r", ["Чай", "День рождения мамы", "Совещание у директора"]],
  ["windows-1252", ["“Café” €", "It’s", "Käse"]],
  ["shift_jis", ["会議", "お茶", "歯医者の予約があります"]],
  ["shift_jis", ["会議", "お茶"]],
  ["shift_jis", ["お茶"]],
  ["windows-1252", Array.from({ length: 12 }, () => "Città")],
  ...["Mañana", "Café", "Grüße", "Käse", "It’s", "£5", "20°C", "äöü", "“Café” €"].map((title) => [
    "windows-1252",
    [title],
  ]),
])(
  "%s with no CHARSET is told from all of the file's text, and the import says so: %j",
  async (charset, titles) => {
    const expected = [titles, [expect.stringMatching(`^5: .*no character set, so ${charset} was assumed`)]];
    expect(await read(encode(ics(...titled(...titles.map((title) => `:${title}`))), charset))).toEqual(
      expected,
    );
    const quoted = titles.map((title) => `;QUOTED-PRINTABLE:${quotedPrintable(encode(title, charset))}`);
    expect(await read(raw(vcs(...titled(...quoted))))).toEqual(expected);
  },
);

test("UTF-8 is never taken for something else, however little of it there is", async () => {
  const title = "Meet at the café and then go to the station with the others";
  expect(await read(utf8(ics(...titled(`:${title}`))))).toEqual([[title], []]);
});

test("UTF-8 amid another character set stays", async () => {
  const [titles] = await read(raw(ics(...titled(":Caf\xc3\xa9", ":Zahnarzt M\xfcller"))));
  expect(titles).toEqual(["Café", "Zahnarzt Müller"]);
});

test("UTF-8 amid Shift JIS stays", async () => {
  const [titles] = await read(raw(vcs(...titled(":Caf\xc3\xa9", ":\x82\xa8\x92\x83"))));
  expect(titles).toEqual(["Café", "お茶"]);
});

test.each(["ISO-8859-1", "windows-1252", "us-ascii"])("UTF-8 under the label %s is read", async (charset) => {
  const file = vcs(...titled(`;CHARSET=${charset}:Caf\xc3\xa9`, `;CHARSET=${charset}:Caf\xe9`));
  expect(await read(raw(file))).toEqual([["Café", "Café"], []]);
});

test("UTF-8 that is cut in a character keeps the rest", async () => {
  const [titles] = await read(raw(vcs(...titled(";QUOTED-PRINTABLE:=C3=A4 cut =C3"))));
  expect(titles).toEqual(["ä cut \ufffd"]);
});

test("a fold may cut a character in two", async () => {
  expect(await read(raw(ics(...titled(":Caf\xc3\r\n \xa9"))))).toEqual([["Café"], []]);
});

test.each(["UTF-8", "ANSI"])("text that cannot be read as its CHARSET %s is reported", async (charset) => {
  expect(await read(raw(vcs(...titled(`;CHARSET=${charset}:Zahnarzt M\xfcller`))))).toEqual([
    ["Zahnarzt Müller"],
    [expect.stringContaining(`cannot be read as "${charset}", so windows-1252 was assumed`)],
  ]);
});

test.each([
  ["cut in a character", "=C3=A4 cut =C3"],
  ["mixed with other bytes", "K=E4se =80 =E2=9C=85"],
])("UTF-8 that is %s is reported", async (_, value) => {
  const [, problems] = await read(raw(vcs(...titled(`;QUOTED-PRINTABLE:${value}`))));
  expect(problems).toEqual([expect.stringContaining("was assumed")]);
});

test("parameters are decoded too", async () => {
  const { events, problems } = await readCalendar(utf8(ics(...titled(";X-CITY=Città:a"))));
  expect([writeICalendar(events), problems]).toEqual([expect.stringContaining("SUMMARY;X-CITY=Città:a"), []]);
});
