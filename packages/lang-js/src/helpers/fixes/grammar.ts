/** The grammar of expressions (ECMA-262, section 13), which decides where one needs parentheses. */
import type { Node, NodeOfType, NodeType } from "../../ast/index.js";
import { withChain } from "../syntax/wrappers.js";

/** A nonterminal of the grammar. `Additive` is the specification's AdditiveExpression. */
export type Form =
  | "Sequence"
  | "Assignment"
  | "Cast"
  | "Conditional"
  | "ShortCircuit"
  | "Coalesce"
  | "Or"
  | "And"
  | "BitwiseOr"
  | "BitwiseXor"
  | "BitwiseAnd"
  | "Equality"
  | "Relational"
  | "Shift"
  | "Additive"
  | "Multiplicative"
  | "Exponent"
  | "Unary"
  | "Update"
  | "LeftHandSide"
  | "Call"
  | "Primary";

/**
 * The productions that add no token. Each form in a row can stand for those before it.
 * `a as T` is kept out of all operators: its type would take in a `|`, `&` or `<`, and few readers know how it binds.
 */
const CHAINS: Form[][] = [
  ["Sequence", "Assignment", "Conditional", "ShortCircuit", "Or", "And", "BitwiseOr"],
  ["Assignment", "Cast"],
  ["ShortCircuit", "Coalesce", "BitwiseOr"],
  ["BitwiseOr", "BitwiseXor", "BitwiseAnd", "Equality", "Relational", "Shift", "Additive", "Multiplicative"],
  ["Multiplicative", "Exponent", "Unary", "Update", "LeftHandSide", "Call", "Primary"],
];

/** Whether an expression of one form can stand, without parentheses, where the grammar expects another. */
export function derives(expected: Form, form: Form): boolean {
  return (
    expected === form ||
    CHAINS.some((chain) => {
      const next = chain[chain.indexOf(expected) + 1];
      return chain.includes(expected) && next !== undefined && derives(next, form);
    })
  );
}

/** The production `form : left operator right`. */
export interface Infix {
  form: Form;
  left: Form;
  right: Form;
}

const INFIXES: [form: Form, left: Form, operators: string, right: Form][] = [
  ["Coalesce", "Coalesce", "??", "BitwiseOr"],
  ["Or", "Or", "||", "And"],
  ["And", "And", "&&", "BitwiseOr"],
  ["BitwiseOr", "BitwiseOr", "|", "BitwiseXor"],
  ["BitwiseXor", "BitwiseXor", "^", "BitwiseAnd"],
  ["BitwiseAnd", "BitwiseAnd", "&", "Equality"],
  ["Equality", "Equality", "== != === !==", "Relational"],
  ["Relational", "Relational", "< > <= >= instanceof in", "Shift"],
  ["Shift", "Shift", "<< >> >>>", "Additive"],
  ["Additive", "Additive", "+ -", "Multiplicative"],
  ["Multiplicative", "Multiplicative", "* / %", "Exponent"],
  ["Exponent", "Update", "**", "Exponent"],
];

const INFIX_BY_OPERATOR = new Map<string, Infix>(
  INFIXES.flatMap(([form, left, operators, right]) =>
    operators.split(" ").map((operator) => [operator, { form, left, right }] as const),
  ),
);

/** The production of a binary or logical operator. One from a proposal gets parentheses on all sides. */
export function infix(operator: string): Infix {
  return INFIX_BY_OPERATOR.get(operator) ?? { form: "Sequence", left: "Primary", right: "Primary" };
}

/** A node's own form, and by field the form of each operand that is not an `Assignment`. */
type Production<Parent> = { form?: Form } & { [Field in keyof Parent]?: Form };

const CAST = { form: "Cast", expression: "Unary" } as const;
const CLASS = { superClass: "LeftHandSide" } as const;
const TEST = { test: "Sequence" } as const;

const PRODUCTIONS: { [Type in NodeType]?: Production<NodeOfType<Type>> } = {
  ArrowFunctionExpression: { form: "Assignment" },
  AssignmentExpression: { form: "Assignment", left: "Call" },
  AwaitExpression: { form: "Unary", argument: "Unary" },
  CallExpression: { form: "Call", callee: "Call" },
  ChainExpression: { form: "LeftHandSide" },
  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  ConditionalExpression: { form: "Conditional", test: "ShortCircuit" },
  Decorator: { expression: "Primary" },
  DoWhileStatement: TEST,
  ExpressionStatement: { expression: "Sequence" },
  ForStatement: { init: "Sequence", test: "Sequence", update: "Sequence" },
  IfStatement: TEST,
  ImportExpression: { form: "Call" },
  MemberExpression: { form: "Call", object: "Call", property: "Sequence" },
  NewExpression: { form: "LeftHandSide", callee: "Primary" },
  ReturnStatement: { argument: "Sequence" },
  SequenceExpression: { form: "Sequence", expressions: "Sequence" },
  TaggedTemplateExpression: { form: "Call", tag: "Call" },
  AsConstExpression: CAST,
  AsExpression: CAST,
  TSAsExpression: CAST,
  TSInstantiationExpression: { form: "Cast", expression: "Call" },
  TSNonNullExpression: { form: "Call", expression: "Call" },
  TSSatisfiesExpression: CAST,
  TSTypeAssertion: CAST,
  UnaryExpression: { form: "Unary", argument: "Unary" },
  UpdateExpression: { form: "Update", argument: "Call" },
  WhileStatement: TEST,
  YieldExpression: { form: "Assignment" },
};

function productionOf(node: Node): Partial<Record<string, Form>> {
  const isInfix = node.type === "BinaryExpression" || node.type === "LogicalExpression";
  return { ...(isInfix ? infix(node.operator) : PRODUCTIONS[node.type]) };
}

/** The form of an expression, whatever parentheses it has. */
export function formOf(node: Node): Form {
  return productionOf(withChain(node)).form ?? "Primary";
}

/** The form that the grammar expects in the place of a node. */
export function formExpectedAt(node: Node): Form {
  const parent = node.parent!;
  for (const [field, form] of Object.entries(productionOf(parent))) {
    const content: unknown = parent[field as keyof Node];
    if (form && (content === node || Array.isArray(content))) return form;
  }
  return "Assignment";
}
