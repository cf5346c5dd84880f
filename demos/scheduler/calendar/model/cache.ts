/** Creates a cache that is cleared when it is full, so that no file can make it grow without limit. */
export function createCache<Value>(capacity: number): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    const value = make();
    if (values.size >= capacity) values.clear();
    values.set(key, value);
    return value;
  };
}
