import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { FunctionNode, Node, ReturnStatement } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isEndReachable } from "../../helpers/flow/reachability.js";
import { returnsByOwner } from "../../helpers/flow/returns.js";
import { describeFunction, functionKind, isFunction, methodOf } from "../../helpers/functions/functions.js";
import { isNullLiteral, isNullOrUndefined } from "../../helpers/syntax/literals.js";
import { startsWithUpperCase } from "../../helpers/syntax/names.js";
import { isArrow } from "../../helpers/text/tokens.js";

/** A way out of a function. */
interface Exit {
  range: Range;
  kind: "value" | "noValue" | "reachesEnd";
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a function to return a value either always or never",
      why: "If a function returns a value on some code paths, a path without one is often a mistake.",
      bad: ["function f(a) { if (a) return 1; }", "function f(a) { if (a) return; return 1; }"],
      good: ["function f(a) { if (a) return 1; return 0; }"],
    },
    schema: z.tuple([
      z.strictObject({
        treatUndefinedAsUnspecified: z
          .boolean()
          .check(z.describe("Whether `return undefined` and `return void 0` count as returning no value.")),
      }),
    ]),
    defaultOptions: [{ treatUndefinedAsUnspecified: false }],
    messages: {
      noValue: "This `return` has no value, but the `return` on line {{line}} has one.",
      value: "This `return` has a value, but the `return` on line {{line}} has none.",
      reachesEnd: "The {{name}} returns a value on line {{line}}, but can also end without returning one.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ treatUndefinedAsUnspecified }] = context.options;

    function exitAt({ argument, range }: ReturnStatement): Exit {
      const isUndefined = argument && isNullOrUndefined(argument) && !isNullLiteral(argument);
      return { range, kind: !argument || (isUndefined && treatUndefinedAsUnspecified) ? "noValue" : "value" };
    }

    return {
      Program() {
        for (const [owner, returns] of returnsByOwner(sourceCode)) {
          const exits = returns.map(exitAt);
          // The first `return` sets the standard for all other ways out.
          const needsValue = exits[0]!.kind === "value";
          if (needsValue) exits.push(...exitAtEnd(sourceCode, owner));
          for (const { range, kind } of exits.filter((exit) => (exit.kind === "value") !== needsValue)) {
            const name = isFunction(owner) ? describeFunction(owner) : "program";
            context.report({ range, messageId: kind, data: { name, line: sourceCode.getLineInFile(returns[0]!) } });
          }
        }
      },
    };
  },
});

/** The way out at the end of the code, if there is one that yields no value. */
function exitAtEnd(sourceCode: SourceCode, owner: Node): Exit[] {
  if (!isEndReachable(sourceCode, owner)) return [];
  if (!isFunction(owner)) return [{ range: [0, 0], kind: "reachesEnd" }];
  // The end of a constructor yields the new instance. By convention, `function Point() {}` is a constructor too.
  const yieldsInstance = functionKind(owner) === "constructor" || (owner.id && startsWithUpperCase(owner.id.name));
  return yieldsInstance ? [] : [{ range: labelOf(sourceCode, owner), kind: "reachesEnd" }];
}

/** The word that stands for a function: its name, or else `function` or `=>`. */
function labelOf(sourceCode: SourceCode, node: FunctionNode): Range {
  const name = methodOf(node)?.key ?? node.id;
  const isAnArrow = node.type === "ArrowFunctionExpression";
  return (name ?? (isAnArrow ? sourceCode.getTokenBefore(node.body, isArrow) : sourceCode.getFirstToken(node)))!.range;
}
