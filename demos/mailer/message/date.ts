import type { Email } from "postal-mime";

/** Common time zone names that Date cannot parse. Any other name counts as UTC, as RFC 5322 says. */
const ZONES: Partial<Record<string, string>> = {
  BST: "+0100",
  CET: "+0100",
  MET: "+0100",
  CEST: "+0200",
  MEST: "+0200",
  EET: "+0200",
  EEST: "+0300",
  MSK: "+0300",
  JST: "+0900",
  KST: "+0900",
};

function readDate(written = ""): Date | undefined {
  const plain = written
    .slice(0, 200)
    .replace(/\([^)]*\)/g, "")
    .replace(/\s*:\s*/g, ":")
    .trim();
  const zoned = plain.replace(
    /(:\d\d) +([A-Z]{1,5})$/,
    (_end, time: string, zone: string) => `${time} ${ZONES[zone] ?? "+0000"}`,
  );
  return [plain, zoned].map((text) => new Date(text)).find((date) => !isNaN(+date));
}

/** When a message was written, or else when its last server took it. */
export function dateOf({ date, headers }: Email): Date | undefined {
  const received = headers.find(({ key }) => key === "received")?.value;
  return readDate(date) ?? readDate(received?.split(";").slice(1).pop());
}
