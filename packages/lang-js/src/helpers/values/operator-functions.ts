// The operands are any values, coerced as at run time. They are typed as numbers so that the operators compile.

export const UNARY_OPERATIONS = new Map<string, (a: number) => unknown>([
  ["-", (a) => -a],
  ["+", (a) => +a],
  ["!", (a) => !a],
  ["~", (a) => ~a],
  ["typeof", (a) => typeof a],
]);

export const BINARY_OPERATIONS = new Map<string, (a: number, b: number) => unknown>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["%", (a, b) => a % b],
  ["**", (a, b) => a ** b],
  ["&", (a, b) => a & b],
  ["|", (a, b) => a | b],
  ["^", (a, b) => a ^ b],
  ["<<", (a, b) => a << b],
  [">>", (a, b) => a >> b],
  [">>>", (a, b) => a >>> b],
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
  // eslint-disable-next-line eqeqeq -- it stands for this operator
  ["==", (a, b) => a == b],
  // eslint-disable-next-line eqeqeq -- it stands for this operator
  ["!=", (a, b) => a != b],
  ["===", (a, b) => a === b],
  ["!==", (a, b) => a !== b],
]);
