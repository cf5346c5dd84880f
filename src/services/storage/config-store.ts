import { applyChanges, queueChange, type Change } from "./config-changes.js";
import { invalidKeys, readRecord, toRecord, type Schema, type Values } from "./config-record.js";
import { StorageError, toStorageError } from "./storage-error.js";
import { sameValue, type StoredValue } from "./values.js";
import type { AppletStorage } from "./storage.js";

/** The stores on one key. They take turns, so that a restarted applet finds what the last run was still saving. */
interface Group {
  turn: Promise<void>;
  readonly members: Set<ConfigStore>;
}

const groups = /* @__PURE__ */ new WeakMap<AppletStorage, Map<string, Group>>();

/** A write that loses to another tab's is tried again. Losing this often means that the storage is at fault. */
const MOST_ATTEMPTS = 20;

/** Keeps a config's record in step with its changes. Each round reads it, applies them, and writes if it is unchanged. */
export class ConfigStore {
  /** The stored settings with the unsaved changes laid over them. */
  values: Values;
  error: StorageError | undefined;
  /** What the storage holds once the writes under way have landed. Undefined while that is not known. */
  private stored: { record: StoredValue | undefined; values: Values; migrated: boolean } | undefined;
  private unsaved: Change[] = [];
  private readonly sending = new Set<Change>();
  private conflict: StorageError | undefined;
  /** Counts the resets that were asked for since one was last carried out. */
  private resets = 0;
  private urgentWrite: Promise<unknown> | undefined;
  private waiting: Promise<void> | undefined;
  private readonly group: Group;
  private readonly unwatch: (() => void) | undefined;

  constructor(
    private readonly storage: AppletStorage,
    private readonly key: string,
    private readonly schema: Schema,
    private readonly onRound: () => void,
  ) {
    this.values = schema.defaults;
    const byKey = groups.get(storage) ?? new Map<string, Group>();
    this.group = byKey.get(key) ?? { turn: Promise.resolve(), members: new Set() };
    groups.set(storage, byKey.set(key, this.group));
    this.group.members.add(this);
    this.unwatch = storage.watch?.((keys) => keys.indexOf(key) >= 0 && void this.sync());
  }

  get hasUnsaved(): boolean {
    return this.unsaved.length + this.resets > 0;
  }

  change(changes: readonly Change[]): void {
    this.values = applyChanges(this.values, changes).values;
    this.conflict = undefined;
    const sent = this.unsaved.filter((change) => this.sending.has(change));
    const unsent = this.unsaved.filter((change) => !this.sending.has(change));
    this.unsaved = [...sent, ...changes.reduce(queueChange, unsent)];
  }

  reset(): void {
    this.values = this.schema.defaults;
    this.unsaved = [];
    this.conflict = undefined;
    this.resets++;
  }

  /** Stops following the other stores. What is unsaved is still saved. */
  dispose(): void {
    this.unwatch?.();
    this.group.members.delete(this);
    void this.forgetIdleGroup();
  }

  private async forgetIdleGroup(): Promise<void> {
    for (let turn; turn !== this.group.turn;) await (turn = this.group.turn);
    const byKey = groups.get(this.storage);
    if (this.group.members.size === 0 && byKey?.get(this.key) === this.group) byKey.delete(this.key);
  }

  /** Resolves after a round that has seen every change so far. */
  sync(): Promise<void> {
    return (this.waiting ??= this.group.turn =
      this.group.turn.then(async () => {
        this.waiting = undefined;
        try {
          let attempts = 0;
          while (!(await this.attempt())) {
            if (++attempts === MOST_ATTEMPTS) throw new Error("its write() keeps declining.");
          }
        } catch (error) {
          this.error = toStorageError(error);
        }
        this.onRound();
      }));
  }

  /** Writes at once, for a page that may be gone before a read could answer. If it fails, the next round retries or reports it. */
  writeNow(): void {
    if (this.hasUnsaved)
      this.urgentWrite = Promise.all([this.urgentWrite, this.write().catch(() => undefined)]);
  }

  /** Reads, merges and writes once. Returns false if a reset or another writer came in between. */
  private async attempt(): Promise<boolean> {
    const { urgentWrite, schema } = this;
    await urgentWrite;
    const { resets } = this;
    if (resets === 0) {
      const record = await this.storage.get(this.key);
      if (this.resets > 0 || this.urgentWrite !== urgentWrite) return false;
      this.stored = undefined;
      this.stored = { record, ...readRecord(schema, record) };
    } else if (this.urgentWrite !== urgentWrite) return false;

    const values = this.resets === 0 && this.stored ? this.stored.values : {};
    const damaged = invalidKeys(schema, values);
    const usable = damaged.reduce((rest, name) => ({ ...rest, [name]: schema.defaults[name] ?? null }), {
      ...schema.defaults,
      ...values,
    });
    this.values = applyChanges(usable, this.unsaved).values;
    if (!(await this.write())) return false;
    const message = `The saved settings "${schema.name}" have a wrong value for ${damaged.join(", ")}.`;
    this.error = damaged.length > 0 ? new StorageError("corrupt", message) : this.conflict;
    return true;
  }

  /** Writes the changes that are not yet on their way, unless the record has changed meanwhile. */
  private async write(): Promise<boolean> {
    const { key, schema, resets } = this;
    const stored = resets > 0 ? { record: undefined, values: {}, migrated: false } : this.stored;
    if (!stored) return false;
    const damaged = invalidKeys(schema, stored.values);
    const saving = this.unsaved.filter(
      (change) => (resets > 0 || !this.sending.has(change)) && damaged.indexOf(change.key) < 0,
    );
    const { values, refused } = applyChanges({ ...schema.defaults, ...stored.values }, saving);
    const differs = stored.migrated || (saving.length > 0 && !sameValue(values, stored.values));
    if (differs || resets > 0) {
      const record = differs ? toRecord(schema, values) : undefined;
      const changes = record ? { set: { [key]: record } } : { delete: [key] };
      this.stored = record ? { record, values, migrated: false } : stored;
      this.resets = 0;
      saving.forEach((change) => this.sending.add(change));
      let written = false;
      try {
        written = await this.storage.write(
          resets > 0 ? changes : { ...changes, expect: { [key]: stored.record } },
        );
      } finally {
        saving.forEach((change) => this.sending.delete(change));
        if (!written) {
          this.stored = undefined;
          this.resets += resets;
        }
      }
      if (!written) return false;
      if (!this.storage.watch) this.group.members.forEach((member) => member !== this && void member.sync());
    }
    this.unsaved = this.unsaved.filter((change) => saving.indexOf(change) < 0);
    const names = Object.keys(refused).join(", ");
    const message = `The settings "${schema.name}" already hold another value for ${names}, so the change was not saved.`;
    if (names) this.conflict = new StorageError("conflict", message, refused);
    return true;
  }
}
