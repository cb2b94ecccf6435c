import type { Listeners, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { FunctionNode, Node, ReturnStatement } from "../../ast/index.js";
import { type Context, defineRule, type SourceCode } from "../../define-rule.js";
import { isEndReachable } from "../../helpers/flow/reachability.js";
import { returnsByOwner } from "../../helpers/flow/returns.js";
import { describeFunction, functionKind, isFunction, methodOf } from "../../helpers/functions/functions.js";
import { isNullLiteral, isNullOrUndefined } from "../../helpers/syntax/literals.js";
import { startsWithUpperCase } from "../../helpers/syntax/names.js";
import { isArrow } from "../../helpers/text/tokens.js";
import type { JsSyntax } from "../../syntax.js";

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
  create: (context) => checkReturns(context),
});

/** What `ts/consistent-return` learns from types. */
interface Knowledge {
  isUndefined?: (value: Node) => boolean;
  /** Whether a `return` without a value fits the function's type. */
  mayReturnNothing?: (owner: Node) => boolean;
}

export function checkReturns(
  context: Context<readonly [{ treatUndefinedAsUnspecified: boolean }]>,
  known: Knowledge = {},
): Listeners<JsSyntax> {
  const { sourceCode } = context;
  const [{ treatUndefinedAsUnspecified }] = context.options;

  function exitAt({ argument, range }: ReturnStatement): Exit {
    const isUndefined = (value: Node): boolean =>
      (isNullOrUndefined(value) && !isNullLiteral(value)) || !!known.isUndefined?.(value);
    return { range, kind: !argument || (treatUndefinedAsUnspecified && isUndefined(argument)) ? "noValue" : "value" };
  }

  return {
    Program() {
      for (const [owner, all] of returnsByOwner(sourceCode)) {
        const withValue = all.filter(({ argument }) => argument);
        const isMixed = withValue.length > 0 && withValue.length < all.length;
        const returns = isMixed && known.mayReturnNothing?.(owner) ? withValue : all;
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
}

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
