export type JsonValue =
  string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };

/** A value that every kind of storage can hold. */
export type StoredValue = JsonValue | Uint8Array;

/** Such as `Object`, `Array` or `Date`. Unlike `instanceof`, it holds for values of another realm. */
export const typeOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isBytes = (value: unknown): value is Uint8Array => typeOf(value) === "Uint8Array";

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeOf(value) !== "Object") return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a stored value can be the version of a format. */
export const isVersion = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 1;

/** Reads a property without looking at the prototype, so that a key such as `toString` is an ordinary one. */
export const own = <Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined =>
  Object.prototype.hasOwnProperty.call(record, key) ? record[key] : undefined;

/** Returns a message that says which part of a value JSON would lose or change, if there is one. */
export function whyNotJson(
  value: unknown,
  path: string,
  around: readonly unknown[] = [],
): string | undefined {
  if (value === null || typeof value === "string" || typeof value === "boolean") return undefined;
  if (typeof value === "number") return isFinite(value) ? undefined : `${path} is ${value}`;
  if (value === undefined) return `${path} is undefined`;
  if (around.indexOf(value) >= 0) return `${path} contains itself`;
  const inside = [...around, value];
  const parts = Array.isArray(value)
    ? Array.from(value, (part: unknown, index) => [`${path}[${index}]`, part] as const)
    : isRecord(value) && Object.keys(value).map((key) => [`${path}.${key}`, value[key]] as const);
  if (!parts) return `${path} is of the type ${value.constructor.name || typeOf(value)}`;
  for (const [where, part] of parts) {
    const fault = whyNotJson(part, where, inside);
    if (fault) return fault;
  }
  return undefined;
}

export const copyValue = <Value extends StoredValue>(value: Value): Value =>
  (isBytes(value) ? new Uint8Array(value) : JSON.parse(JSON.stringify(value))) as Value;

export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isBytes(a) && isBytes(b)) return a.length === b.length && a.every((byte, index) => byte === b[index]);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((part, index) => sameValue(part, b[index]));
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameValue(a[key], own(b, key)));
}
