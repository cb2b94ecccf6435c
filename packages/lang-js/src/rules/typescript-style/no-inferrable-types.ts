import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { removal } from "../../helpers/fixes/edits.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { isEqualityOperator } from "../../helpers/syntax/operators.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { bindingOf } from "../../helpers/typescript/members.js";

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

    function check(node: AST.Node, annotation: AST.TSTypeAnnotation | null | undefined, value: AST.Node | null): void {
      const type = annotation && value && plainTypeOf(sourceCode, value);
      if (!type || sourceCode.getText(annotation.typeAnnotation) !== type) return;
      const [colon, end] = annotation.range;
      const mark = previousTokenEnd(sourceCode, colon) - 1;
      const start = /[?!]/.test(sourceCode.text[mark]!) ? mark : colon;
      const edit = offer(
        { messageId: "remove", fix: () => removal([start, end]) },
        { isSafe: !isComparedConstant(sourceCode, node) },
      );
      context.report({ node, messageId: "plain", data: { type }, ...edit });
    }

    function checkField(node: AST.PropertyDefinition | AST.AccessorProperty): void {
      // Without its annotation, a `readonly` field has the type of the literal.
      if (!ignoreProperties && !node.readonly && !node.optional) check(node, node.typeAnnotation, node.value);
    }

    return {
      VariableDeclarator: (node) => check(node, node.id.typeAnnotation, node.init),
      PropertyDefinition: checkField,
      AccessorProperty: checkField,
      AssignmentPattern(node) {
        const isParameter = isFunction(node.parent) || node.parent.type === "TSParameterProperty";
        if (isParameter && !ignoreParameters) check(node, bindingOf(node).typeAnnotation, node.right);
      },
    };
  },
});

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
