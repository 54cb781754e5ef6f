/** Remembers the result for each argument. At `limit` results, it starts over. */
export function memo<Key, Value>(
  compute: (key: Key) => Value,
  limit = Infinity,
): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key) as Value;
    if (value === undefined && !known.has(key)) {
      if (known.size >= limit) known.clear();
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}
