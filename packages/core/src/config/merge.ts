type Settings = Record<string, unknown>;

/**
 * Plain objects merge key by key into a new object, and may be circular. `undefined` keeps the earlier value.
 * Anything else, lists and `null` included, replaces it.
 */
export function mergeDeep(
  earlier: unknown,
  later: unknown,
  merged = new Map<object, Map<object, Settings>>(),
): unknown {
  if (later === undefined) return earlier;
  if (!isSettings(earlier) || !isSettings(later)) return later;

  const known = merged.get(earlier)?.get(later);
  if (known) return known;
  const result = { ...earlier, ...later };
  merged.set(earlier, (merged.get(earlier) ?? new Map<object, Settings>()).set(later, result));
  // `result` owns each of these keys, so even `__proto__` is assigned as an ordinary one.
  for (const key of Object.keys(later)) {
    if (Object.hasOwn(earlier, key)) result[key] = mergeDeep(earlier[key], later[key], merged);
  }
  return result;
}

export function mergeAll<T extends object>(layers: readonly (T | undefined)[]): T {
  return layers.reduce<unknown>((merged, layer) => mergeDeep(merged, layer), {}) as T;
}

export function mergeOptions(defaults: readonly unknown[], options: readonly unknown[]): unknown[] {
  const length = Math.max(defaults.length, options.length);
  return Array.from({ length }, (_, index) => mergeDeep(defaults[index], options[index]));
}

/** Copies lists and plain objects, which may be circular, and keeps everything else. */
export function copyDeep<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!Array.isArray(value) && !isSettings(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Settings;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyDeep(copy[key], copies);
  return copy as T;
}

/** A parser is a plain object too, but half of one and half of another make no parser. */
function isSettings(value: unknown): value is Settings {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const { parse, parseForESLint } = value as Settings;
  return (prototype === Object.prototype || prototype === null) && typeof (parseForESLint ?? parse) !== "function";
}
