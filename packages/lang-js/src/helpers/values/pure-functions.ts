/**
 * The built-in functions that constant folding may call. Their arguments are data that the folding has built, never
 * functions, and none of them changes its input or matches a pattern, so no linted text runs.
 */
type PureFunction = (...args: unknown[]) => unknown;

/** A few constants that each double the one before would otherwise fill the memory. */
export const MAX_SIZE = 100_000;

/** Looks up the named functions of an object. One that this version of Node.js lacks is left out. */
function functionsOf(owner: object, ...groups: string[]): Map<string, PureFunction> {
  const entries = groups.flatMap((group) => group.split(" ")).map((name) => [name, Reflect.get(owner, name)] as const);
  return new Map(entries.filter((entry): entry is [string, PureFunction] => typeof entry[1] === "function"));
}

/** By the global that has them, or under "" for the global object itself. None depends on the locale or the time. */
const STATIC = new Map([
  [
    "",
    functionsOf(
      globalThis,
      "isFinite isNaN parseFloat parseInt",
      "decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape",
      "BigInt Boolean Number RegExp String",
    ),
  ],
  ["Array", functionsOf(Array, "isArray of")],
  ["Math", functionsOf(Math, ...Object.getOwnPropertyNames(Math).filter((name) => name !== "random"))],
  ["Number", functionsOf(Number, ...Object.getOwnPropertyNames(Number))],
  ["Object", functionsOf(Object, "entries keys values hasOwn is", "freeze preventExtensions seal")],
  ["String", functionsOf(String, "fromCharCode fromCodePoint")],
]);

/** What strings and arrays both have. */
const OF_SEQUENCES = "at slice concat includes indexOf lastIndexOf toString";

const METHODS = {
  array: functionsOf(Array.prototype, OF_SEQUENCES, "join flat", "toReversed toSpliced with"),
  number: functionsOf(Number.prototype, "toString toFixed toPrecision toExponential valueOf"),
  string: functionsOf(
    String.prototype,
    OF_SEQUENCES,
    "charAt charCodeAt codePointAt startsWith endsWith isWellFormed valueOf",
    "substring substr trim trimStart trimEnd",
    "toLowerCase toUpperCase normalize toWellFormed",
    "padStart padEnd repeat",
  ),
};

/** For the methods whose result can dwarf their input: how large it gets, from the receiver's length and an argument. */
const GROWTH = new Map<string, (length: number, first: unknown) => number>([
  ["join", (length, separator) => length * sizeOf(separator)],
  ["padEnd", (_, width) => Number(width)],
  ["padStart", (_, width) => Number(width)],
  ["repeat", (length, count) => length * Number(count)],
]);

/** The methods that change their object, of the objects that folding builds: arrays, sets and regular expressions. */
export const MUTATING_METHODS: ReadonlySet<string> = new Set([
  ...["copyWithin", "fill", "pop", "push", "reverse", "shift", "sort", "splice", "unshift"],
  ...["add", "clear", "delete"],
  "compile",
]);

const CONSTRUCTIONS = new Map<string, PureFunction>([
  ["new RegExp", RegExp as PureFunction],
  ["new Set", (items) => new Set(items as Iterable<unknown>)],
]);

/** The global function with a path such as `Math.max` or `new Set`, if it is pure. */
export function pureFunction(path: string): PureFunction | undefined {
  const dot = path.indexOf(".");
  return CONSTRUCTIONS.get(path) ?? STATIC.get(path.slice(0, Math.max(dot, 0)))?.get(path.slice(dot + 1));
}

/** The value properties of the global object, of `Math` and of `Number`, which no code can change. */
const CONSTANTS = new Map<string | undefined, unknown>(Object.entries({ Infinity, NaN, undefined }));
for (const [name, owner] of Object.entries({ Math, Number })) {
  for (const key of Object.getOwnPropertyNames(owner)) {
    const value: unknown = Reflect.get(owner, key);
    if (typeof value === "number") CONSTANTS.set(`${name}.${key}`, value);
  }
}

/** The global constant with a path such as `NaN` or `Math.PI`. */
export function builtInConstant(path: string | undefined): { value: unknown } | undefined {
  return CONSTANTS.has(path) ? { value: CONSTANTS.get(path) } : undefined;
}

/** A property of a folded value, if it is lasting data. No getter of the linted code can run, as none is ever built. */
export function dataIn(owner: unknown, key: string): { value: unknown } | undefined {
  const value = (owner as Record<string, unknown>)[key];
  const isInherited = key in Object.prototype && !Object.hasOwn(owner as object, key);
  const changesByMatching = owner instanceof RegExp && key === "lastIndex";
  return typeof value === "function" || isInherited || changesByMatching ? undefined : { value };
}

/** A value's method, if it is pure and its result for these arguments is of a size that can be built. */
export function pureMethod(receiver: unknown, name: string, [first]: unknown[]): PureFunction | undefined {
  if (typeof receiver === "number") return METHODS.number.get(name);
  if (typeof receiver !== "string" && !Array.isArray(receiver)) return undefined;
  const size = GROWTH.get(name)?.(receiver.length, first) ?? 0;
  return size > MAX_SIZE ? undefined : METHODS[typeof receiver === "string" ? "string" : "array"].get(name);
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
