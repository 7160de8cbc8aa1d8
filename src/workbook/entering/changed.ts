/** A copy with these values set, and without those that are undefined. */
export function changed<Value>(
  values: ReadonlyMap<string, Value>,
  changes: ReadonlyMap<string, Value | undefined>,
): Map<string, Value> {
  const copy = new Map(values);
  for (const [key, value] of changes) {
    if (value === undefined) copy.delete(key);
    else copy.set(key, value);
  }
  return copy;
}
