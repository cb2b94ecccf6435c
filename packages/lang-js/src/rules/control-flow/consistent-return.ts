import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { FunctionNode, Node, ReturnStatement } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { CodePathTracker } from "../../helpers/flow/code-paths.js";
import { describeFunction, functionKind, isFunction } from "../../helpers/functions/functions.js";
import { isIdentifierNamed, startsWithUpperCase } from "../../helpers/syntax/names.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { isArrow } from "../../helpers/text/tokens.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a function to return a value either always or never",
      why: "A way out without a value, in a function that has one elsewhere, is often an oversight.",
      bad: ["function f(a) { if (a) return 1; }", "function f(a) { if (a) return; return 1; }"],
      good: ["function f(a) { if (a) return 1; return 0; }"],
    },
    schema: z.tuple([z.strictObject({ treatUndefinedAsUnspecified: z.boolean() })]),
    defaultOptions: [{ treatUndefinedAsUnspecified: false }],
    messages: {
      noValue: "This `return` has no value, but the one on line {{line}} has.",
      value: "This `return` has a value, but the one on line {{line}} has none.",
      reachesEnd: "The {{name}} returns a value on line {{line}}, but can reach its end without one.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ treatUndefinedAsUnspecified }] = context.options;
    const tracker = new CodePathTracker();
    const firstReturns = new Map<Node, ReturnStatement>();

    function hasValue({ argument }: ReturnStatement): boolean {
      if (!argument || !treatUndefinedAsUnspecified) return Boolean(argument);
      return !isIdentifierNamed(argument, "undefined") && !isUnary(argument, "void");
    }

    function checkEnd(node: Node): void {
      const first = firstReturns.get(node);
      if (!first || !hasValue(first) || !tracker.isReachable || (isFunction(node) && isConstructor(node))) return;
      const range: Range = isFunction(node) ? nameRange(sourceCode, node) : [0, 0];
      const name = isFunction(node) ? describeFunction(node) : "program";
      context.report({ range, messageId: "reachesEnd", data: { name, line: sourceCode.getLineInFile(first) } });
    }

    return {
      ...tracker.listeners,
      ReturnStatement(node) {
        const first = firstReturns.get(tracker.owner);
        if (!first) firstReturns.set(tracker.owner, node);
        else if (hasValue(node) !== hasValue(first)) {
          context.report({
            node,
            messageId: hasValue(node) ? "value" : "noValue",
            data: { line: sourceCode.getLineInFile(first) },
          });
        }
      },
      "ArrowFunctionExpression:exit": checkEnd,
      "FunctionDeclaration:exit": checkEnd,
      "FunctionExpression:exit": checkEnd,
      "Program:exit": checkEnd,
    };
  },
});

/** Its end returns the new instance. */
function isConstructor(node: FunctionNode): boolean {
  return functionKind(node) === "constructor" || Boolean(node.id && startsWithUpperCase(node.id.name));
}

function nameRange(sourceCode: SourceCode, node: FunctionNode): Range {
  if (node.type === "ArrowFunctionExpression") return sourceCode.getTokenBefore(node.body, isArrow)!.range;
  const parent: Node = node.parent;
  if (parent.type === "MethodDefinition" || (parent.type === "Property" && parent.method)) return parent.key.range;
  return (node.id ?? sourceCode.getFirstToken(node)!).range;
}
