/** ECMA-262, table "The TypedArray Constructors". */
export const TYPED_ARRAYS: readonly string[] =
  "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 BigInt64 BigUint64 Float16 Float32 Float64"
    .split(" ")
    .map((element) => `${element}Array`);

/** ECMA-262, "Constructor Properties of the Global Object". */
export const BUILT_IN_CLASSES: ReadonlySet<string> = new Set([
  ..."Object Function Boolean Symbol Number BigInt Date String RegExp".split(" "),
  ..."Error AggregateError EvalError RangeError ReferenceError SuppressedError SyntaxError TypeError URIError".split(
    " ",
  ),
  ..."Array Map Set WeakMap WeakSet ArrayBuffer SharedArrayBuffer DataView".split(" "),
  ..."WeakRef FinalizationRegistry Iterator Promise DisposableStack AsyncDisposableStack Proxy".split(" "),
  ...TYPED_ARRAYS,
]);
