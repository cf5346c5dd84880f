import type { AppletStorage, StoredValue } from "solid-responder";
import { summaryOf, type CalendarEvent } from "../calendar/index.js";
import { FLAGS, type Edits, type Entry, type Link } from "./entry.js";
import { BUCKET_PREFIX, bucketIn, bucketKeyOf, type Bucket } from "./buckets.js";

const VERSION = 1;
/** Records are read in batches of this size, so that keys and painting can run in between. */
const READS_AT_ONCE = 8;

export const STAMP_KEY = "stamp";
export const CURSOR_KEY = "cursor";
export const OTHER_PREFIX = "other/";

/** How far the changes of a server's calendar have been read. */
export interface Cursor {
  readonly calendar: string;
  /** Empty if the next sync must list everything. */
  readonly token: string;
}

export interface Contents {
  /** The value under `STAMP_KEY`, which every write replaces. */
  stamp: StoredValue | undefined;
  cursor: Cursor | undefined;
  readonly entries: Map<string, Entry>;
  readonly buckets: Map<string, Bucket>;
  /** To-dos and journals from imported files, which are kept only to be exported. */
  readonly others: Map<string, CalendarEvent>;
  /** How many records could not be read. They stay in storage. */
  damaged: number;
}

type Fields = Readonly<Record<string, unknown>>;

export const emptyContents = (): Contents => ({
  stamp: undefined,
  cursor: undefined,
  entries: new Map(),
  buckets: new Map(),
  others: new Map(),
  damaged: 0,
});

export const toRecord = (fields: object) => ({ version: VERSION, ...fields }) as StoredValue;

/** The fields of a record, or none if it is damaged. */
function fromRecord(record: unknown): Fields {
  const { version, ...fields } = Object(record) as Fields;
  if (Number(version) > VERSION)
    throw new Error("This calendar was saved by a newer version of the Scheduler. Update it to go on.");
  return version === VERSION ? fields : {};
}

const isListOf = (list: unknown, fits: (item: unknown) => boolean) => Array.isArray(list) && list.every(fits);

function isProperty(given: unknown): boolean {
  const { name, value } = Object(given) as Fields;
  return typeof name === "string" && typeof value === "string";
}

function isComponent(given: unknown): boolean {
  const { name, properties, components } = Object(given) as Fields;
  return typeof name === "string" && isListOf(properties, isProperty) && isListOf(components, isComponent);
}

function isEvent(value: unknown): value is CalendarEvent {
  const { version, uid, components, zones, calendarProperties } = Object(value) as Fields;
  const hasParts = [components, zones].every((list) => isListOf(list, isComponent));
  return version === 1 && typeof uid === "string" && hasParts && isListOf(calendarProperties, isProperty);
}

function isLink(value: unknown): value is Link {
  const { calendar, path, etag, known } = Object(value) as Fields;
  const texts = [calendar, path, etag];
  return texts.every((text) => typeof text === "string") && isListOf(known, isEvent);
}

function isEdits(value: unknown): value is Edits {
  const { base, revisions } = (value ?? {}) as Fields;
  return isEvent(base) && Array.isArray(revisions);
}

function entryOf({ flag: given, event, link, edits }: Fields): Entry | undefined {
  const flag = FLAGS.find((each) => each === given);
  if (!flag || !isEvent(event)) return undefined;
  const entry = { flag, event, ...(isEdits(edits) && { edits }) };
  if (isLink(link)) return { ...entry, link };
  return link === undefined && flag === "new" ? entry : undefined;
}

/** `null` if storage itself cannot read it. */
const readKey = (storage: AppletStorage, key: string) =>
  storage.get(key).catch((error: unknown) => {
    if ((error as { kind?: string }).kind === "corrupt") return null;
    throw error;
  });

async function readAll(storage: AppletStorage, prefix: string, take: (key: string, record: unknown) => void) {
  const keys = await storage.keys(prefix);
  for (let at = 0; at < keys.length; at += READS_AT_ONCE) {
    const batch = keys.slice(at, at + READS_AT_ONCE);
    const records = await Promise.all(batch.map((key) => readKey(storage, key)));
    // Another tab may have deleted one meanwhile.
    for (const [index, key] of batch.entries()) if (records[index] !== undefined) take(key, records[index]);
  }
}

function takeBucket(contents: Contents, key: string, record: unknown): void {
  const bucket = bucketIn(contents.buckets, key);
  const { entries } = fromRecord(record);
  for (const item of Array.isArray(entries) ? (entries as unknown[]) : [record]) {
    const entry = entryOf(Object(item) as Fields);
    if (entry && bucketKeyOf(entry.event.uid) === key) {
      contents.entries.set(entry.event.uid, entry);
      bucket.uids.add(entry.event.uid);
      // This parses the event, between reads instead of all at once in the first frame.
      summaryOf(entry.event);
    } else {
      bucket.damaged.push(ArrayBuffer.isView(item) ? Array.from(item as Uint8Array) : item);
      contents.damaged++;
    }
  }
}

export async function readContents(storage: AppletStorage): Promise<Contents> {
  const contents = emptyContents();
  // The stamp is read first, so that it is out of date if another tab writes while the rest is read.
  const stamp = await readKey(storage, STAMP_KEY);
  // An unreadable stamp is deleted. It holds no user data, and it would make every conditional write fail.
  if (stamp === null) await storage.write({ delete: [STAMP_KEY] });
  contents.stamp = stamp ?? undefined;
  fromRecord(contents.stamp);
  const { calendar, token } = fromRecord(await readKey(storage, CURSOR_KEY));
  await readAll(storage, BUCKET_PREFIX, (key, record) => takeBucket(contents, key, record));
  await readAll(storage, OTHER_PREFIX, (_key, record) => {
    const { event } = fromRecord(record);
    if (isEvent(event)) contents.others.set(event.uid, event);
    else contents.damaged++;
  });
  // Without its token, a sync fetches again what was damaged here.
  if (typeof calendar === "string" && typeof token === "string")
    contents.cursor = { calendar, token: contents.damaged > 0 ? "" : token };
  return contents;
}
