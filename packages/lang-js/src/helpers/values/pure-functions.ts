/**
 * The built-in functions that constant folding may call. Their arguments are data that the folding has built, never
 * functions, and none of them changes its input or matches a pattern, so no linted text runs.
 */
type PureFunction = (...args: unknown[]) => unknown;

/** A few constants that each double the one before would otherwise fill the memory. */
export const MAX_SIZE = 100_000;

function pick(prefix: string, owner: object, names: string): [string, PureFunction][] {
  return names.split(/\s+/).map((name) => [prefix + name, Reflect.get(owner, name) as PureFunction]);
}

const FUNCTIONS = new Map([
  ...pick(
    "",
    globalThis,
    `String Number Boolean BigInt RegExp parseInt parseFloat isNaN isFinite escape unescape
    encodeURI encodeURIComponent decodeURI decodeURIComponent`,
  ),
  ...pick("String.", String, "fromCharCode fromCodePoint"),
  ...pick("Number.", Number, "parseInt parseFloat isNaN isFinite"),
  ...pick("Math.", Math, "abs ceil floor round trunc sign min max pow sqrt cbrt exp log log2 log10 sin cos tan"),
  ...pick("Array.", Array, "isArray of"),
  ...pick("Object.", Object, "keys values entries freeze seal preventExtensions is"),
]);

const STRING_METHODS = new Map(
  pick(
    "",
    String.prototype,
    `at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf normalize padEnd padStart slice
    startsWith substr substring toLowerCase toString toUpperCase trim trimEnd trimStart`,
  ),
);
const NUMBER_METHODS = new Map(pick("", Number.prototype, "toExponential toFixed toPrecision toString"));
const ARRAY_METHODS = new Map(
  pick("", Array.prototype, "at concat flat includes indexOf join lastIndexOf slice toString"),
);

/** The global function with a path such as `Math.max`, if it is pure. */
export function pureFunction(path: string): PureFunction | undefined {
  return FUNCTIONS.get(path);
}

/** A value's method, if it is pure and its result for these arguments is of a size that can be built. */
export function pureMethod(receiver: unknown, name: string, [first]: unknown[]): PureFunction | undefined {
  if (typeof receiver === "number") return NUMBER_METHODS.get(name);
  if (typeof receiver === "string")
    return name.startsWith("pad") && Number(first) > MAX_SIZE ? undefined : STRING_METHODS.get(name);
  if (!Array.isArray(receiver)) return undefined;
  return name === "join" && receiver.length * sizeOf(first) > MAX_SIZE ? undefined : ARRAY_METHODS.get(name);
}

const sizes = new WeakMap<object, number>();

/** About how long a value is when written out. A part that occurs twice counts twice. */
export function sizeOf(value: unknown): number {
  if (typeof value !== "object" || value === null || value instanceof RegExp) return String(value).length + 1;
  let size = sizes.get(value);
  if (size === undefined) {
    const parts: unknown[] =
      value instanceof Set ? [...value] : Array.isArray(value) ? value : Object.entries(value).flat();
    size = parts.reduce<number>((sum, part) => sum + sizeOf(part), 1);
    sizes.set(value, size);
  }
  return size;
}
