import { accepts, isVersion, withDefaults, type Schema } from "./config-record.js";
import type { Change } from "./config-store.js";
import { copyValue, isRecord, jsonFault, own, sameValue, type JsonValue } from "./storage-values.js";

/** A setting that was changed in place would be neither shown nor saved, so that is made to throw. */
export function frozen<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** Refuses options that could never work, naming the one at fault. */
export function checkedSchema(options: Partial<Record<keyof Schema, unknown>> | undefined): Schema {
  const { name, defaults, version = 1, migrations = {}, validate = {} } = options ?? {};
  if (typeof name !== "string" || !name)
    throw new Error("createConfig() needs a name to save the settings under.");
  const fault = isRecord(defaults) ? jsonFault(defaults, "defaults") : "they are no plain object";
  if (fault)
    throw new Error(`createConfig() cannot save the defaults of "${name}": ${fault}. Give JSON values.`);
  if (!isVersion(version)) {
    throw new Error(
      `createConfig() got the version ${JSON.stringify(version)}. Give a whole number, 1 or more.`,
    );
  }
  return { name, version, migrations, validate, defaults: copyValue(defaults as JsonValue) } as Schema;
}

/** The change that sets one setting to a value, or to what a function makes of the old one. */
export function checkedChange(
  schema: Schema,
  key: string,
  to: unknown,
  guard: (work: () => void) => void,
): Change {
  if (own(schema.defaults, key) === undefined) {
    const known = Object.keys(schema.defaults).join(", ");
    throw new Error(`The settings "${schema.name}" have no "${key}". They have: ${known}.`);
  }
  function checked(value: unknown): JsonValue {
    const fault = jsonFault(value, key);
    const whole = fault ? undefined : withDefaults(schema.defaults[key], value as JsonValue);
    if (whole !== undefined && accepts(schema, key, whole)) return copyValue(whole);
    const reason = fault ?? `${JSON.stringify(value)} is a wrong value for ${key}`;
    throw new TypeError(`The settings "${schema.name}" cannot take that: ${reason}.`);
  }
  if (typeof to !== "function") return { key, to: checked(to) };

  // It may read things that have moved on by the time of saving, so it runs again only for another old value.
  let last: { old: JsonValue; result: JsonValue } | undefined;
  return {
    key,
    to(old) {
      const run = () => ({ old, result: checked((to as (old: JsonValue) => unknown)(frozen(old))) });
      if (last && !sameValue(last.old, old)) {
        // Its caller has long returned. If it fails now, it changes nothing and holds up no other change.
        last = { old, result: old };
        guard(() => void (last = run()));
      }
      last ??= run();
      return last.result;
    },
  };
}
