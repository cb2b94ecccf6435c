import type { Fix, Fixer, Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { globalCalls } from "../../helpers/scopes/globals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isParenthesized, rangeWithParentheses, textWithParentheses } from "../../helpers/text/parentheses.js";
import { operandText, Precedence, precedenceOf } from "../../helpers/fixes/precedence.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { isComma } from "../../helpers/text/tokens.js";

/** Where a literal reads well without parentheses. */
const PLAIN_PLACES = new Set([
  "VariableDeclarator",
  "AssignmentExpression",
  "ReturnStatement",
  "Property",
  "ArrayExpression",
  "CallExpression",
  "NewExpression",
]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require object spread in place of `Object.assign` onto a literal",
      why: "Spread syntax shows at a glance that a new object is made and none is changed.",
      bad: ["const merged = Object.assign({}, defaults, options);"],
      good: ["const merged = { ...defaults, ...options };", "Object.assign(target, options);"],
    },
    fixable: "code",
    messages: {
      spread: "Use an object literal with spread syntax in place of Object.assign.",
      literal: "Object.assign with one argument only returns it.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const node of globalCalls(sourceCode, "Object.assign")) {
          if (node.type !== "CallExpression" || !isLikeSpread(node.arguments)) continue;
          context.report({
            node,
            messageId: node.arguments.length === 1 ? "literal" : "spread",
            fix: (fixer) => useSpread(sourceCode, fixer, node),
          });
        }
      },
    };
  },
});

/** Assigning runs setters, that of `__proto__` too, where spreading defines properties. */
function isLikeSpread(args: AST.Node[]): boolean {
  if (args[0]?.type !== "ObjectExpression" || args.some(({ type }) => type === "SpreadElement")) return false;
  return (
    args.length === 1 ||
    args.every(
      (argument, index) =>
        argument.type !== "ObjectExpression" ||
        argument.properties.every(
          (property) =>
            property.type !== "Property" ||
            (property.kind === "init" && (index === 0 || staticPropertyName(property) !== "__proto__")),
        ),
    )
  );
}

function useSpread(sourceCode: SourceCode, fixer: Fixer, node: AST.CallExpression): Fix {
  let position = argumentsStart(sourceCode, node)! + 1;
  let members = "";
  for (const argument of node.arguments) {
    const edits = argument.type === "ObjectExpression" ? inlined(sourceCode, argument) : spread(sourceCode, argument);
    for (const { range, text } of edits) {
      members += sourceCode.text.slice(position, Math.max(position, range[0])) + text;
      position = Math.max(position, range[1]);
    }
  }
  const literal = `{${members}${sourceCode.text.slice(position, node.range[1] - 1)}}`;
  const standsAlone = PLAIN_PLACES.has(node.parent.type) && !("callee" in node.parent && node.parent.callee === node);
  return replaceExpression(
    sourceCode,
    fixer,
    node,
    standsAlone || isParenthesized(sourceCode, node) ? literal : `(${literal})`,
  );
}

function spread(sourceCode: SourceCode, argument: AST.Node): Fix[] {
  const range = rangeWithParentheses(sourceCode, argument);
  const isLoose = precedenceOf(argument) <= Precedence.conditional && argument.type !== "YieldExpression";
  const text = isLoose ? operandText(sourceCode, argument, Precedence.or) : textWithParentheses(sourceCode, argument);
  return [{ range, text: `...${text}` }];
}

/** Takes the braces and parentheses off a literal, with the padding of the outermost, and a comma too many. */
function inlined(sourceCode: SourceCode, object: AST.ObjectExpression): Fix[] {
  const { text } = sourceCode;
  const [start, end] = rangeWithParentheses(sourceCode, object);
  const [opener, ...innerOpeners] = sourceCode.getTokens({ range: [start, object.range[0] + 1] });
  const innerClosers = sourceCode.getTokens({ range: [object.range[1] - 1, end] });
  const closer = innerClosers.pop()!;
  const first = sourceCode.getTokenAfter(opener!, { includeComments: true })!;
  const last = sourceCode.getTokenBefore(closer, { includeComments: true })!;
  const removed: Range[] = [
    [start, first.range[0]],
    ...[...innerOpeners, ...innerClosers].map(({ range }) => range),
    last.type === "Line" ? closer.range : [last.range[1], end],
  ];
  const comma = nextTokenStart(sourceCode, end);
  const endsItself = object.properties.length === 0 || isComma(sourceCode.getLastToken(object, 1));
  if (endsItself && text[comma] === ",") removed.push([comma, comma + 1]);
  return removed.map((range) => ({ range, text: "" }));
}
