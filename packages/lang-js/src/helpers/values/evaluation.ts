/** Runs an expression on abstract values. It goes by the spelling alone: a variable can hold anything. */
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isGlobalReference } from "../scopes/globals.js";
import { isComparisonOperator } from "../syntax/operators.js";
import { unwrap } from "../syntax/wrappers.js";
import {
  abstractValue,
  ANY,
  BOOLEAN,
  canBe,
  either,
  FALSY,
  Kind,
  NULLISH,
  NUMERIC,
  OBJECT,
  orElse,
  STRING,
  testFor,
  TRUTHY,
  UNKNOWN,
  type AbstractValue,
} from "./abstract-value.js";
import { BUILT_IN_CLASSES } from "./built-in-classes.js";

/** For each operator that short-circuits, the kinds of left operand that are its result. */
const KEPT_BY = new Map([
  ["&&", FALSY],
  ["||", TRUTHY],
  ["??", ANY & ~NULLISH],
]);

/** What the constructors of the primitive types give when they are called without `new`. */
const CONVERSIONS = new Map([
  ["BigInt", NUMERIC],
  ["Boolean", BOOLEAN],
  ["Number", NUMERIC],
  ["String", STRING],
  ["Symbol", Kind.symbol],
]);

const UNDEFINED = abstractValue(Kind.undefined);
const OBJECT_LITERAL = abstractValue(Kind.otherObject, { isFixed: true, isNew: true });
const SOME_OBJECT = abstractValue(OBJECT);
const NEW_OBJECT = abstractValue(OBJECT, { isNew: true });
const NO_ERROR = abstractValue(ANY & ~Kind.error);

type Operation = AST.BinaryExpression | AST.LogicalExpression;

interface Assumptions {
  /** Whether a name means the built-in of that name. */
  isGlobal(name: AST.Identifier): boolean;
  seesThroughCasts: boolean;
}

export class Evaluator {
  readonly #assumptions: Assumptions;
  /** Rules ask about each link of `a || b || c` in turn, which would otherwise take quadratic time. */
  readonly #links = new WeakMap<AST.Node, AbstractValue>();

  constructor(assumptions: Assumptions) {
    this.#assumptions = assumptions;
  }

  evaluate(expression: AST.Node): AbstractValue {
    const node = this.#assumptions.seesThroughCasts ? unwrap(expression) : expression;
    switch (node.type) {
      case "Identifier":
        return node.name === "undefined" && this.#assumptions.isGlobal(node) ? UNDEFINED : UNKNOWN;
      case "Literal":
        return node.regex ? OBJECT_LITERAL : abstractValue(kindOf(node.value), { isFixed: true });
      case "TemplateLiteral": {
        const kinds = node.quasis.some(({ value }) => value.cooked) ? Kind.filledString : STRING;
        return abstractValue(kinds, { isFixed: this.#areFixed(node.expressions) });
      }
      case "ArrayExpression":
        // An array converts through its text, so only an item that stands alone can decide its number.
        return abstractValue(Kind.otherObject, {
          isFixed: this.#areFixed(node.elements),
          isFixedAsNumber: !allowsLength(node.elements, 1),
          isNew: true,
        });
      case "ArrowFunctionExpression":
      case "ClassExpression":
      case "FunctionExpression":
      case "ObjectExpression":
        return OBJECT_LITERAL;
      case "ImportExpression":
      case "JSXElement":
      case "JSXFragment":
      case "MetaProperty":
        return NO_ERROR;
      case "CallExpression":
      case "NewExpression":
        return this.#invocation(node);
      case "SpreadElement":
        return abstractValue(ANY, { isFixed: this.evaluate(node.argument).isFixed });
      case "UnaryExpression":
        return applyUnary(node.operator, this.evaluate(node.argument));
      case "UpdateExpression":
        return abstractValue(NUMERIC);
      case "BinaryExpression":
      case "LogicalExpression":
        return this.#chain(node);
      case "AssignmentExpression": {
        const value = this.evaluate(node.right);
        return node.operator === "=" ? value : applyBinary(node.operator.slice(0, -1), UNKNOWN, value);
      }
      case "ConditionalExpression":
        return either(this.evaluate(node.consequent), this.evaluate(node.alternate));
      case "SequenceExpression":
        return this.evaluate(node.expressions.at(-1)!);
      default:
        return UNKNOWN;
    }
  }

  #areFixed(nodes: (AST.Node | null)[]): boolean {
    return nodes.every((node) => !node || this.evaluate(node).isFixed);
  }

  #invocation({ type, callee, arguments: [first] }: AST.CallExpression | AST.NewExpression): AbstractValue {
    const isBuiltIn =
      callee.type === "Identifier" && BUILT_IN_CLASSES.has(callee.name) && this.#assumptions.isGlobal(callee);
    // A constructor of the user's can return an old object.
    if (!isBuiltIn) return type === "NewExpression" ? SOME_OBJECT : UNKNOWN;
    const input = first ? this.evaluate(first) : UNDEFINED;
    return type === "NewExpression" ? construct(callee.name, input) : convert(callee.name, input);
  }

  /** Generated code has chains that are too long for recursion. */
  #chain(last: Operation): AbstractValue {
    const pending: Operation[] = [];
    let first: AST.Node = last;
    for (; isOperation(first) && !this.#links.has(first); first = first.left) pending.push(first);
    let value = this.#links.get(first) ?? this.evaluate(first);
    for (let link = pending.pop(); link; link = pending.pop()) {
      value = applyBinary(link.operator, value, this.evaluate(link.right));
      if (isOperation(link.left)) this.#links.set(link, value);
    }
    return value;
  }
}

function isOperation(node: AST.Node): node is Operation {
  return node.type === "BinaryExpression" || node.type === "LogicalExpression";
}

/** Whether a length lies between the least and the most items that the elements can give. A hole need not count. */
function allowsLength(elements: (AST.Node | null)[], length: number): boolean {
  let [least, most] = [0, 0];
  for (const element of elements) {
    if (element?.type === "SpreadElement") most = Infinity;
    else [least, most] = [least + (element ? 1 : 0), most + 1];
  }
  return least <= length && length <= most;
}

/** `new Object(value)` hands back a value that is an object already. */
function construct(name: string, input: AbstractValue): AbstractValue {
  return name === "Object" && canBe(input, OBJECT) ? SOME_OBJECT : NEW_OBJECT;
}

function convert(name: string, input: AbstractValue): AbstractValue {
  const kinds = CONVERSIONS.get(name) ?? ANY;
  return kinds === BOOLEAN ? testFor(input, TRUTHY) : abstractValue(kinds);
}

function kindOf(literal: unknown): number {
  if (literal === null) return Kind.null;
  const kinds = typeof literal === "string" ? STRING : typeof literal === "boolean" ? BOOLEAN : NUMERIC;
  return kinds & (literal ? TRUTHY : FALSY);
}

function applyUnary(operator: AST.UnaryOperator, operand: AbstractValue): AbstractValue {
  const { isFixed } = operand;
  switch (operator) {
    case "!":
      return testFor(operand, FALSY);
    case "delete":
      return abstractValue(BOOLEAN);
    case "typeof":
      return abstractValue(Kind.filledString, { isFixed, isFixedAsNumber: true });
    case "void":
      return UNDEFINED;
    default:
      return abstractValue(NUMERIC, { isFixed });
  }
}

function applyBinary(operator: string, left: AbstractValue, right: AbstractValue): AbstractValue {
  const kept = KEPT_BY.get(operator);
  if (kept) return orElse(left, kept, right);
  // Other code can add to a prototype, so `in` is open even for a literal.
  if (operator === "in") return abstractValue(BOOLEAN);
  const isTest = isComparisonOperator(operator) || operator === "instanceof";
  const kinds = isTest ? BOOLEAN : operator === "+" ? NUMERIC | STRING : NUMERIC;
  return abstractValue(kinds, { isFixed: left.isFixed && right.isFixed });
}

/** A cast is opaque, because `false as boolean` is how one asks that a value be taken as unknown. */
function evaluatorFor(sourceCode: SourceCode): Evaluator {
  return new Evaluator({ isGlobal: (name) => isGlobalReference(sourceCode, name), seesThroughCasts: false });
}

/** What the spelling of an expression tells of its value: its kinds, what is fixed about it, and whether it is new. */
export function abstractValueOf(sourceCode: SourceCode, expression: AST.Node): AbstractValue {
  return sourceCode.memo(evaluatorFor).evaluate(expression);
}
