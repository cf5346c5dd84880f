import type { StorageChanges, StoredValue } from "solid-responder";
import type { CalendarEvent } from "../calendar/index.js";
import { withEdits, type Entry } from "./entry.js";
import { randomId } from "../calendar/model/random-id.js";
import { CURSOR_KEY, OTHER_PREFIX, STAMP_KEY, toRecord, type Contents, type Cursor } from "./records.js";
import { bucketIn, bucketKeyOf, type Bucket } from "./buckets.js";

const shown = (entry: Entry | undefined) => (entry?.flag === "deleted" ? undefined : entry?.event);

/** Collects changes for one atomic write. They are applied to the contents in memory only after that write succeeds. */
export class Transaction {
  private readonly entries = new Map<string, Entry | undefined>();
  private readonly others = new Map<string, CalendarEvent>();
  private cursor: Cursor | undefined;
  private readonly stamp = toRecord({ stamp: randomId() });

  constructor(private readonly contents: Contents) {}

  get(uid: string): Entry | undefined {
    return (this.entries.has(uid) ? this.entries : this.contents.entries).get(uid);
  }

  /** `undefined` removes the entry. */
  set(uid: string, entry: Entry | undefined): void {
    const old = this.get(uid);
    if (entry !== old) this.entries.set(uid, entry && withEdits(entry, old));
  }

  getOther(uid: string): CalendarEvent | undefined {
    return this.others.get(uid) ?? this.contents.others.get(uid);
  }

  setOther(other: CalendarEvent): void {
    this.others.set(other.uid, other);
  }

  setCursor(cursor: Cursor): void {
    const old = this.contents.cursor;
    if (old?.calendar !== cursor.calendar || old.token !== cursor.token) this.cursor = cursor;
  }

  get isEmpty(): boolean {
    return this.entries.size === 0 && this.others.size === 0 && !this.cursor;
  }

  /** A write that is refused if another tab has written since the contents were read. */
  toWrite(): StorageChanges {
    const set: Record<string, StoredValue> = { [STAMP_KEY]: this.stamp };
    const removed: string[] = [];
    const touched = new Map<string, Bucket>();
    for (const uid of this.entries.keys()) bucketIn(touched, bucketKeyOf(uid)).uids.add(uid);
    for (const [key, { uids }] of touched) {
      const old = bucketIn(this.contents.buckets, key);
      const kept = [...new Set([...old.uids, ...uids])].flatMap((uid) => this.get(uid) ?? []);
      const entries = [...kept, ...old.damaged];
      if (entries.length > 0) set[key] = toRecord({ entries });
      else removed.push(key);
    }
    for (const [uid, event] of this.others) set[OTHER_PREFIX + uid] = toRecord({ event });
    if (this.cursor) set[CURSOR_KEY] = toRecord(this.cursor);
    return { set, delete: removed, expect: { [STAMP_KEY]: this.contents.stamp } };
  }

  /** Applies the changes to the contents. Returns whether the user would see a difference. */
  apply(): boolean {
    const { contents } = this;
    let isSeen = false;
    for (const [uid, entry] of this.entries) {
      isSeen ||= shown(entry) !== shown(contents.entries.get(uid));
      const { uids } = bucketIn(contents.buckets, bucketKeyOf(uid));
      if (entry) {
        contents.entries.set(uid, entry);
        uids.add(uid);
      } else {
        contents.entries.delete(uid);
        uids.delete(uid);
      }
    }
    for (const [uid, other] of this.others) contents.others.set(uid, other);
    contents.cursor = this.cursor ?? contents.cursor;
    contents.stamp = this.stamp;
    return isSeen;
  }
}
