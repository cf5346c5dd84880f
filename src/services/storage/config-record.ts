import { reasonOf } from "../errors.js";
import { StorageError } from "./storage-error.js";
import { copyValue, isRecord, isVersion, whyNotJson, own, typeOf, type JsonValue } from "./values.js";

export type Values = Readonly<Record<string, JsonValue>>;

/** Gets the previous version's settings, and returns changes to merge into them. Set a key to `undefined` to remove it. */
export type Migration = (old: Readonly<Record<string, unknown>>) => object;

export interface Schema {
  readonly name: string;
  readonly version: number;
  readonly defaults: Values;
  readonly migrations: Readonly<Record<number, Migration | undefined>>;
  readonly validate: Readonly<Record<string, ((value: unknown) => unknown) | undefined>>;
}

const RECORD_FORMAT = 1;

export const toRecord = (schema: Schema, values: Values): JsonValue => ({
  format: RECORD_FORMAT,
  version: schema.version,
  values,
});

function hasTypeOf(model: unknown, value: unknown): boolean {
  if (model === null) return true;
  if (!isRecord(model) || !isRecord(value)) return typeOf(model) === typeOf(value);
  return Object.keys(model).every(
    (key) => own(value, key) === undefined || hasTypeOf(model[key], value[key]),
  );
}

/** Gives an object the keys of its default that it lacks, at any depth. Arrays are left as they are. */
export function withDefaults(model: unknown, value: JsonValue): JsonValue {
  if (!isRecord(model) || !isRecord(value)) return value;
  return Object.keys(model).reduce<Values>((filled, key) => {
    const part = own(filled, key);
    return {
      ...filled,
      [key]: part === undefined ? (model[key] as JsonValue) : withDefaults(model[key], part),
    };
  }, value);
}

/** The stored settings, each with its nested defaults. */
const withNestedDefaults = ({ defaults }: Schema, values: Values): Values =>
  Object.entries(values).reduce(
    (all, [key, value]) => ({ ...all, [key]: withDefaults(own(defaults, key), value) }),
    values,
  );

/** Whether a setting may have a value. A validator that throws counts as a refusal. */
export function accepts(schema: Schema, key: string, value: unknown): boolean {
  try {
    const validate = own(schema.validate, key);
    return validate ? Boolean(validate(value)) : hasTypeOf(schema.defaults[key], value);
  } catch {
    return false;
  }
}

/** The names of the settings whose stored values are not valid. */
export const invalidKeys = (schema: Schema, values: Values): string[] =>
  Object.keys(schema.defaults).filter(
    (key) => own(values, key) !== undefined && !accepts(schema, key, values[key]),
  );

function migrate(schema: Schema, stored: Values, from: number): Values {
  let values = stored;
  let version = from;
  try {
    while (version < schema.version) {
      const migration = schema.migrations[++version];
      if (!migration) throw new Error("there is no migration to it.");
      const changed = migration(copyValue(values));
      if (!isRecord(changed)) throw new Error("the migration returned no settings.");
      const next = Object.entries({ ...values, ...changed }).reduce<Record<string, unknown>>(
        (kept, [key, value]) => (value === undefined ? kept : { ...kept, [key]: value }),
        {},
      );
      const fault = whyNotJson(next, "settings");
      if (fault) throw new Error(`${fault}.`);
      values = next as Values;
    }
    values = withNestedDefaults(schema, values);
    const damaged = invalidKeys(schema, values);
    if (damaged.length > 0) throw new Error(`that leaves a wrong value for ${damaged.join(", ")}.`);
    return values;
  } catch (cause) {
    const message = `The settings "${schema.name}" cannot be brought to version ${version}: ${reasonOf(cause)}`;
    throw new StorageError("migration", message, cause);
  }
}

/** The values in a stored record, brought to the schema's version. */
export function readRecord(schema: Schema, record: unknown): { values: Values; migrated: boolean } {
  if (record === undefined) return { values: {}, migrated: false };
  const { format, version, values } = isRecord(record) ? record : ({} as Record<string, unknown>);
  if ((isVersion(format) && format > RECORD_FORMAT) || (isVersion(version) && version > schema.version)) {
    throw new StorageError(
      "newer",
      `The settings "${schema.name}" are from a newer version. Update the applet.`,
    );
  }
  if (format !== RECORD_FORMAT || !isVersion(version) || !isRecord(values)) {
    throw new StorageError("corrupt", `The saved settings "${schema.name}" are damaged.`);
  }
  const migrated = version < schema.version;
  const stored = values as Values;
  return {
    values: migrated ? migrate(schema, stored, version) : withNestedDefaults(schema, stored),
    migrated,
  };
}
