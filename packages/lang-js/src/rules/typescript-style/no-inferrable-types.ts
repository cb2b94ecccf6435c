import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { removal } from "../../helpers/fixes/edits.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { isEqualityOperator } from "../../helpers/syntax/operators.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { type Initialization, initializationsOf } from "../../helpers/typescript/initializations.js";

/** The types of expressions that are made with a global, by their outlines. */
const TYPES = new Map([
  ...["BigInt", "Boolean", "Number", "String", "Symbol"].map((name) => [`${name}()`, name.toLowerCase()] as const),
  ["RegExp()", "RegExp"],
  ["new RegExp", "RegExp"],
  ["Infinity", "number"],
  ["NaN", "number"],
  ["undefined", "undefined"],
]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a type annotation that a literal value makes plain",
      why: "The compiler infers the type, and so does a reader.",
      bad: [
        "let retries: number = 3;",
        'function greet(name: string = "you") {}',
        "const level: number = 1; if (level === 2) warn();",
      ],
      good: ["let retries = 3;", "let retries: number | null = 3;"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        ignoreParameters: z.boolean().check(z.describe("Whether to pass parameters.")),
        ignoreProperties: z.boolean().check(z.describe("Whether to pass the fields of classes.")),
      }),
    ]),
    defaultOptions: [{ ignoreParameters: false, ignoreProperties: false }],
    messages: {
      plain: "The value shows that the type is `{{type}}`. Remove the type annotation.",
      remove: "Remove it, which gives the constant the type of its literal.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignoreParameters, ignoreProperties }] = context.options;
    const isIgnored = { variable: false, field: ignoreProperties, parameter: ignoreParameters };

    function check({ kind, node, annotation, value }: Initialization): void {
      if (!annotation || isIgnored[kind] || dependsOnAnnotation(node)) return;
      const type = plainTypeOf(sourceCode, value);
      if (sourceCode.getText(annotation.typeAnnotation) !== type) return;
      const [colon, end] = annotation.range;
      const mark = previousTokenEnd(sourceCode, colon) - 1;
      const start = /[?!]/.test(sourceCode.text[mark]!) ? mark : colon;
      const edit = offer(
        { messageId: "remove", fix: () => removal([start, end]) },
        { isSafe: !isComparedConstant(sourceCode, node) },
      );
      context.report({ node, messageId: "plain", data: { type }, ...edit });
    }

    return { Program: () => initializationsOf(sourceCode).forEach(check) };
  },
});

/** Without its annotation a `readonly` field has the type of the literal, and an optional one would lose its `?`. */
function dependsOnAnnotation(node: AST.Node): boolean {
  return "key" in node && Boolean(("readonly" in node && node.readonly) || ("optional" in node && node.optional));
}

/** Without its annotation a constant has the type of its literal, and the compiler rejects a comparison with another. */
function isComparedConstant(sourceCode: SourceCode, node: AST.Node): boolean {
  if (node.type !== "VariableDeclarator" || node.parent.kind !== "const") return false;
  const uses = sourceCode.getDeclaredVariables(node).flatMap(({ references }) => references);
  return uses.some(({ identifier: { parent } }) =>
    parent.type === "BinaryExpression" ? isEqualityOperator(parent.operator) : parent.type === "SwitchStatement",
  );
}

/** The name of the type that an expression has by its spelling alone. */
function plainTypeOf(sourceCode: SourceCode, expression: AST.Node): string | undefined {
  const node = skipChain(expression);
  const ofGlobal = (name: AST.Node, outline: (name: string) => string): string | undefined =>
    name.type === "Identifier" && !isDeclared(sourceCode, name.name, name) ? TYPES.get(outline(name.name)) : undefined;

  switch (node.type) {
    case "Literal":
      return node.regex ? "RegExp" : node.value === null ? "null" : typeof node.value;
    case "TemplateLiteral":
      return "string";
    case "Identifier":
      return ofGlobal(node, (name) => name);
    case "CallExpression":
      return ofGlobal(node.callee, (name) => `${name}()`);
    case "NewExpression":
      return ofGlobal(node.callee, (name) => `new ${name}`);
    case "UnaryExpression": {
      if (node.operator === "!") return "boolean";
      if (node.operator === "void") return "undefined";
      const operand = plainTypeOf(sourceCode, node.argument);
      return ["+number", "-number", "-bigint"].includes(`${node.operator}${operand}`) ? operand : undefined;
    }
    default:
      return undefined;
  }
}
