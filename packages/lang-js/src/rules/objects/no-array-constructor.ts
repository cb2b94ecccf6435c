import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the `Array` constructor, except to make an array of a given length",
      why: "One argument means a length and several mean elements. A literal has one meaning.",
      bad: ["const sizes = new Array(1, 2, 3);"],
      good: ["const sizes = [1, 2, 3];", "const slots = new Array(500);"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: { constructed: "Write this array as a literal.", useLiteral: "Replace it with an array literal." },
  },
  create(context) {
    const { sourceCode } = context;
    const check = (node: AST.CallExpression | AST.NewExpression): void => {
      if (!isIdentifierNamed(node.callee, "Array") || node.typeArguments) return;
      const plainCount = node.arguments.filter(({ type }) => type !== "SpreadElement").length;
      if ((node.arguments.length === 1 && plainCount === 1) || !isGlobalReference(sourceCode, node.callee)) return;

      const [start, end] = node.range;
      const opener = argumentsStart(sourceCode, node) ?? end;
      const fix = (fixer: Fixer): Fix =>
        replaceExpression(sourceCode, fixer, node, `[${sourceCode.text.slice(opener + 1, end - 1)}]`);
      const mayBeLength = node.arguments.length > 0 && plainCount < 2;
      const isOptional = node.type === "CallExpression" && node.optional;
      if (mayBeLength || isOptional || hasComments(sourceCode, { range: [start, opener] }))
        context.report({ node, messageId: "constructed", suggest: [{ messageId: "useLiteral", fix }] });
      else context.report({ node, messageId: "constructed", fix });
    };
    return { CallExpression: check, NewExpression: check };
  },
});
