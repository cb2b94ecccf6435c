import type { Identifier, MemberExpression, Node, TemplateLiteral } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { isGlobalMember, isGlobalReference } from "./globals.js";
import { isRegexLiteral } from "./literals.js";
import { staticPropertyName } from "./members.js";
import { isIdentifierNamed } from "./names.js";
import { constantInitializerOf, variableOf } from "./variables.js";
import { unwrap } from "./wrappers.js";

type Primitive = string | number | bigint | boolean | null | undefined;
/** Boxed, because `undefined` is a value too. */
export type StaticValue = { value: Primitive } | undefined;

/** A few constants that each double the one before would otherwise fill the memory. */
const MAX_STRING_LENGTH = 100_000;

const NUMBER_OWNERS = new Set(["Math", "Number"]);

const GLOBAL_CONSTANTS = new Map([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
]);

// The operands are any primitives, coerced as at run time. They are typed as numbers so that the operators compile.
const UNARY = new Map<string, (a: number) => Primitive>([
  ["-", (a) => -a],
  ["+", (a) => +a],
  ["!", (a) => !a],
  ["~", (a) => ~a],
  ["typeof", (a) => typeof a],
]);
const BINARY = new Map<string, (a: number, b: number) => Primitive>([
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
  ["===", (a, b) => a === b],
  ["!==", (a, b) => a !== b],
]);

const initializerValues = new WeakMap<Node, StaticValue>();

/** The primitive that an expression always gives, if that can be told. It follows constants, and no calls. */
export function staticValueOf(sourceCode: SourceCode, expression: Node): StaticValue {
  const result = evaluate(sourceCode, unwrap(expression));
  return typeof result?.value === "string" && result.value.length > MAX_STRING_LENGTH ? undefined : result;
}

/** An expression's static value as a string. */
export function staticStringOf(sourceCode: SourceCode, expression: Node): string | undefined {
  const result = staticValueOf(sourceCode, expression);
  return result && String(result.value);
}

function evaluate(sourceCode: SourceCode, node: Node): StaticValue {
  switch (node.type) {
    case "Literal":
      return node.regex ? undefined : { value: node.value };
    case "Identifier":
      return evaluateName(sourceCode, node);
    case "TemplateLiteral":
      return evaluateTemplate(sourceCode, node, "cooked");
    case "TaggedTemplateExpression":
      return isGlobalMember(sourceCode, node.tag, "String", "raw")
        ? evaluateTemplate(sourceCode, node.quasi, "raw")
        : undefined;
    case "MemberExpression": {
      const constant = isIdentifierNamed(node.object, NUMBER_OWNERS) && numericConstantOf(sourceCode, node);
      if (constant) return constant;
      const object = node.object.type === "Identifier" ? initializerOf(sourceCode, node.object) : node.object;
      return isRegexLiteral(object) && staticPropertyName(node) === "source"
        ? { value: object.regex.pattern }
        : undefined;
    }
    case "SequenceExpression":
      return staticValueOf(sourceCode, node.expressions.at(-1)!);
    case "ConditionalExpression": {
      const test = staticValueOf(sourceCode, node.test);
      return test && staticValueOf(sourceCode, test.value ? node.consequent : node.alternate);
    }
    case "LogicalExpression": {
      const left = staticValueOf(sourceCode, node.left);
      if (!left) return undefined;
      const goesOn = node.operator === "??" ? left.value == null : Boolean(left.value) === (node.operator === "&&");
      return goesOn ? staticValueOf(sourceCode, node.right) : left;
    }
    case "UnaryExpression": {
      if (node.operator === "void") return { value: undefined };
      const operate = UNARY.get(node.operator);
      const operand = staticValueOf(sourceCode, node.argument);
      if (!operate || !operand || (node.operator === "+" && typeof operand.value === "bigint")) return undefined;
      return { value: operate(operand.value as number) };
    }
    case "BinaryExpression": {
      const operate = BINARY.get(node.operator);
      const left = operate && staticValueOf(sourceCode, node.left);
      const right = left && staticValueOf(sourceCode, node.right);
      // Arithmetic on a bigint can throw, or take without end.
      if (!right || typeof left.value === "bigint" || typeof right.value === "bigint") return undefined;
      return { value: operate(left.value as number, right.value as number) };
    }
    default:
      return undefined;
  }
}

function evaluateName(sourceCode: SourceCode, node: Identifier): StaticValue {
  if (GLOBAL_CONSTANTS.has(node.name) && isGlobalReference(sourceCode, node)) {
    return { value: GLOBAL_CONSTANTS.get(node.name) };
  }
  const initializer = initializerOf(sourceCode, node);
  if (!initializer) return undefined;
  if (!initializerValues.has(initializer)) {
    // Unknown while it is being worked out, which ends a cycle.
    initializerValues.set(initializer, undefined);
    initializerValues.set(initializer, staticValueOf(sourceCode, initializer));
  }
  return initializerValues.get(initializer);
}

/** `Math.PI`, `Number.EPSILON` and their like. */
function numericConstantOf(sourceCode: SourceCode, node: MemberExpression): StaticValue {
  if (!isGlobalReference(sourceCode, node.object)) return undefined;
  const owner = isIdentifierNamed(node.object, "Math") ? Math : Number;
  const value: unknown = Object.getOwnPropertyDescriptor(owner, staticPropertyName(node) ?? "")?.value;
  return typeof value === "number" ? { value } : undefined;
}

function initializerOf(sourceCode: SourceCode, node: Identifier): Node | undefined {
  const variable = variableOf(sourceCode, node);
  return variable && constantInitializerOf(variable);
}

function evaluateTemplate(sourceCode: SourceCode, node: TemplateLiteral, form: "cooked" | "raw"): StaticValue {
  let value = "";
  for (const [index, quasi] of node.quasis.entries()) {
    const expression = node.expressions[index];
    const inserted = expression ? staticStringOf(sourceCode, expression) : "";
    if (inserted === undefined) return undefined;
    value += quasi.value[form] + inserted;
  }
  return { value };
}
