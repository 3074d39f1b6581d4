const LONGEST_KEY = 8192;

/** Keeps the results of a pure function for the keys that were used last. Long keys are not kept. */
export function remembering<T>(size: number): (key: string, compute: (key: string) => T) => T {
  let [recent, older] = [new Map<string, T>(), new Map<string, T>()];
  return (key, compute) => {
    if (key.length > LONGEST_KEY) return compute(key);
    const known = recent.get(key);
    if (known !== undefined) return known;
    const value = older.get(key) ?? compute(key);
    if (recent.size >= size) [recent, older] = [new Map(), recent];
    recent.set(key, value);
    return value;
  };
}
