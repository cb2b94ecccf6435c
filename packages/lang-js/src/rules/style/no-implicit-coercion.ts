import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isStringOrTemplate } from "../../helpers/syntax/concatenation.js";
import { isGlobalAvailable } from "../../helpers/scopes/globals.js";
import { isNumberLiteral, stringValueOf } from "../../helpers/syntax/literals.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";
import { Precedence, textAtPrecedence } from "../../helpers/fixes/precedence.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";

const NUMBER_MAKERS = new Set(["Number", "parseInt", "parseFloat"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow operator tricks that convert a value to a boolean, a number or a string",
      why: '`Boolean(a)`, `Number(a)` and `String(a)` say what `!!a`, `+a` and `"" + a` only imply.',
      bad: ["const count = +input;", 'const label = "" + count;'],
      good: ["const count = Number(input);", "const label = String(count);"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        boolean: z.boolean(),
        number: z.boolean(),
        string: z.boolean(),
        disallowTemplateShorthand: z.boolean(),
        allow: z.array(z.enum(["~", "!!", "+", "- -", "-", "*"])),
      }),
    ]),
    defaultOptions: [{ boolean: true, number: true, string: true, disallowTemplateShorthand: false, allow: [] }],
    messages: {
      implicit: "Convert this value with {{converter}}().",
      index: 'Compare the index with -1 in place of using "~".',
      convert: "Use {{converter}}().",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const forbids = (type: "boolean" | "number" | "string", trick: (typeof options.allow)[number]): boolean =>
      options[type] && !options.allow.includes(trick);

    const report = (node: AST.Node, converter: "Boolean" | "Number" | "String", value: AST.Node): void => {
      const data = { converter };
      const fix = (fixer: Fixer): Fix => {
        const text = textAtPrecedence(sourceCode, value, Precedence.assignment);
        const target = node.type === "AssignmentExpression" ? `${text} = ` : "";
        return replaceExpression(sourceCode, fixer, node, `${target}${converter}(${text})`);
      };
      // The other two differ from their tricks on bigints, symbols or objects with a `valueOf`.
      if (converter === "Boolean" && isGlobalAvailable(sourceCode, converter, node))
        context.report({ node, messageId: "implicit", data, fix });
      else context.report({ node, messageId: "implicit", data, suggest: [{ messageId: "convert", data, fix }] });
    };
    return {
      UnaryExpression(node) {
        const { operator, argument } = node;
        const inner = isUnary(argument, operator) ? argument.argument : undefined;
        if (operator === "!" && inner && forbids("boolean", "!!")) report(node, "Boolean", inner);
        else if (operator === "-" && inner && forbids("number", "- -") && !isNumeric(inner))
          report(node, "Number", inner);
        else if (operator === "+" && forbids("number", "+") && !isNumeric(argument)) report(node, "Number", argument);
        else if (operator === "~" && forbids("boolean", "~") && isIndexSearch(argument))
          context.report({ node, messageId: "index" });
      },
      BinaryExpression(node) {
        const { operator, left, right } = node;
        if (operator === "*" && forbids("number", "*")) {
          const value = isNumber(right, 1) ? left : isNumber(left, 1) ? right : undefined;
          if (value && value.type !== "BinaryExpression" && !isNumeric(value) && !startsFraction(sourceCode, node))
            report(node, "Number", value);
        } else if (operator === "-" && forbids("number", "-")) {
          if (isNumber(right, 0) && !isNumeric(left)) report(node, "Number", left);
        } else if (operator === "+" && forbids("string", "+")) {
          const value = stringValueOf(left) === "" ? right : stringValueOf(right) === "" ? left : undefined;
          if (value && !isTextual(value)) report(node, "String", value);
        }
      },
      AssignmentExpression(node) {
        if (node.operator === "+=" && stringValueOf(node.right) === "" && forbids("string", "+"))
          report(node, "String", node.left);
      },
      TemplateLiteral(node) {
        const [value] = node.expressions;
        if (
          !options.disallowTemplateShorthand ||
          !value ||
          node.expressions.length > 1 ||
          node.parent.type === "TaggedTemplateExpression"
        )
          return;
        if (node.quasis.every((quasi) => quasi.value.cooked === "") && !isTextual(value)) report(node, "String", value);
      },
    };
  },
});

function isNumber(node: AST.Node, value: number): boolean {
  return node.type === "Literal" && node.value === value;
}

function isNumeric(node: AST.Node): boolean {
  return isNumberLiteral(node) || (node.type === "CallExpression" && isIdentifierNamed(node.callee, NUMBER_MAKERS));
}

function isTextual(node: AST.Node): boolean {
  return isStringOrTemplate(node) || (node.type === "CallExpression" && isIdentifierNamed(node.callee, "String"));
}

function isIndexSearch(node: AST.Node): boolean {
  const call = skipChain(node);
  return call.type === "CallExpression" && memberNamed(call.callee, /^(?:indexOf|lastIndexOf)$/) !== undefined;
}

/** `a * 1 / 4` is read as a quarter of `a`. */
function startsFraction(sourceCode: SourceCode, node: AST.BinaryExpression): boolean {
  const { parent } = node;
  const isDividend = parent.type === "BinaryExpression" && parent.operator === "/" && parent.left === node;
  return isDividend && isNumber(node.right, 1) && !isParenthesized(sourceCode, node);
}
