import { checkOptions } from "../../engine/runtime/options.js";
import { CONFLICT, merge } from "./config-merge.js";
import { accepts, withDefaults, type Schema, type Values } from "./config-record.js";
import { copyValue, isRecord, isVersion, whyNotJson, own, sameValue, type JsonValue } from "./values.js";

export interface Change {
  readonly key: string;
  /** The new value, or a function that is applied to the stored value once that is known. */
  readonly to: JsonValue | ((old: JsonValue) => JsonValue);
  /** What the applet saw when it worked out a value, and how to check the result of merging it with another. */
  readonly from?: { readonly value: JsonValue; readonly accepts: (merged: JsonValue) => boolean };
}

/** Applies changes to settings. `refused` has those that could not be merged, and so were left out. */
export function applyChanges(
  settings: Values,
  changes: readonly Change[],
): { values: Values; refused: Values } {
  const values = { ...settings };
  const refused: Record<string, JsonValue> = {};
  for (const { key, to, from } of changes) {
    const old = values[key] ?? null;
    if (typeof to === "function") values[key] = to(old);
    else if (!from || sameValue(from.value, old)) values[key] = to;
    else {
      const merged = merge(from.value, to, old);
      if (merged !== CONFLICT && merged !== undefined && from.accepts(merged)) values[key] = merged;
      else refused[key] = to;
    }
  }
  return { values, refused };
}

/** Adds a change to those that wait. A value replaces the value before it, so that changes do not pile up while storage fails. */
export function queueChange(waiting: readonly Change[], change: Change): Change[] {
  const earlier = waiting.filter(({ key }) => key === change.key);
  const last = earlier[earlier.length - 1];
  if (typeof change.to === "function") return [...waiting, change];
  if (!change.from) return [...waiting.filter(({ key }) => key !== change.key), change];
  // A list is merged change by change, since two appends merge where a wider change would not.
  if (!last || typeof last.to === "object" || !sameValue(last.to, change.from.value))
    return [...waiting, change];
  return [...waiting.filter((other) => other !== last), { ...change, from: last.from }];
}

/** A setting that was changed in place would be neither shown nor saved, so that is made to throw. */
export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Refuses options that could never work, naming the one at fault. */
export function checkedSchema(options: Partial<Record<keyof Schema, unknown>> | undefined): Schema {
  checkOptions("createConfig()", options, "name defaults version migrations validate onError");
  const { name, defaults, version = 1, migrations = {}, validate = {} } = options ?? {};
  if (typeof name !== "string" || !name)
    throw new Error("createConfig() needs a name to save the settings under.");
  const fault = isRecord(defaults) ? whyNotJson(defaults, "defaults") : "they are no plain object";
  if (fault)
    throw new Error(`createConfig() cannot save the defaults of "${name}": ${fault}. Give JSON values.`);
  if (!isVersion(version)) {
    throw new Error(
      `createConfig() got the version ${JSON.stringify(version)}. Give a whole number, 1 or more.`,
    );
  }
  return { name, version, migrations, validate, defaults: copyValue(defaults as JsonValue) } as Schema;
}

/** The change that sets one setting to a value, or to what a function makes of the old one. `seen` is what the applet has read. */
export function checkedChange(
  schema: Schema,
  key: string,
  to: unknown,
  seen: JsonValue | undefined,
  guard: (work: () => void) => void,
): Change {
  if (own(schema.defaults, key) === undefined) {
    const known = Object.keys(schema.defaults).join(", ");
    throw new Error(`The settings "${schema.name}" have no "${key}". They have: ${known}.`);
  }
  function checked(value: unknown): JsonValue {
    const fault = whyNotJson(value, key);
    const whole = fault ? undefined : withDefaults(schema.defaults[key], value as JsonValue);
    if (whole !== undefined && accepts(schema, key, whole)) return copyValue(whole);
    const reason = fault ?? `${JSON.stringify(value)} is a wrong value for ${key}`;
    throw new TypeError(`The settings "${schema.name}" cannot take that: ${reason}.`);
  }
  const from =
    seen === undefined ? seen : { value: seen, accepts: (merged: JsonValue) => accepts(schema, key, merged) };
  if (typeof to !== "function") return { key, to: checked(to), from };

  // An updater may read state that has changed by the time of saving, so it runs again only if the old value differs.
  let last: { old: JsonValue; result: JsonValue } | undefined;
  return {
    key,
    to(old) {
      const run = () => ({ old, result: checked((to as (old: JsonValue) => unknown)(deepFreeze(old))) });
      if (last && !sameValue(last.old, old)) {
        // The caller of `set` has returned by now. If the updater throws, it changes nothing and blocks no other change.
        last = { old, result: old };
        guard(() => void (last = run()));
      }
      last ??= run();
      return last.result;
    },
  };
}
