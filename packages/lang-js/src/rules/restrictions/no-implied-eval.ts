import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isAddition, isStringOrTemplate } from "../../helpers/syntax/concatenation.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isGlobalReference, mentions } from "../../helpers/scopes/globals.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { staticValueOf } from "../../helpers/values/static-value.js";
import { isGlobalObject } from "../../helpers/scopes/global-objects.js";

const EVALUATORS = new Set(["setTimeout", "setInterval", "execScript"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow passing a string to `setTimeout`, `setInterval` or `execScript`",
      why: "The string runs as code, with the risks and the cost of `eval`.",
      bad: ['/* global setTimeout */\nsetTimeout("refresh()", 100);'],
      good: ["/* global setTimeout */\nsetTimeout(refresh, 100);"],
    },
    messages: { evaluates: "This string is run as code, as with `eval`. Pass a function instead." },
  },
  create(context) {
    const { sourceCode } = context;
    if (![...EVALUATORS].some((name) => mentions(sourceCode, name))) return {};
    return {
      CallExpression(node) {
        const [code] = node.arguments;
        if (!code || isFunction(code) || !isEvaluator(sourceCode, node.callee)) return;
        if (isSpelledAsString(code) || typeof staticValueOf(sourceCode, code)?.value === "string")
          context.report({ node, messageId: "evaluates" });
      },
    };
  },
});

function isEvaluator(sourceCode: SourceCode, callee: AST.Node): boolean {
  const member = memberNamed(callee, EVALUATORS);
  return member ? isGlobalObject(sourceCode, member.object) : isGlobalReference(sourceCode, callee, EVALUATORS);
}

function isSpelledAsString(node: AST.Node): boolean {
  for (; isAddition(node); node = node.left) if (isSpelledAsString(node.right)) return true;
  return isStringOrTemplate(node);
}
