import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { FunctionLike, Node, NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { argumentParentheses, insideOf, parameterParentheses } from "./brackets.js";
import { hasLineBreak, type Side } from "./gaps.js";
import { BREAK_MESSAGES, breakLine, checkBreak } from "./line-breaks.js";
import { optionalCount } from "./options.js";
import { neighbours, rangeBetween } from "./separators.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow line breaks inside the parentheses around parameters and arguments",
      why: "The start and the end of a long list are easy to find when its parentheses are on their own lines.",
      bad: ["move(x,\n  y);", "function move(\n  x, y\n) {}"],
      good: ["move(x, y);", "move(\n  x,\n  y\n);"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .union([
          z.enum(["always", "never", "consistent", "multiline", "multiline-arguments"]),
          z.strictObject({
            minItems: optionalCount.check(
              z.describe(
                "Line breaks are required when there are at least this many items, and are disallowed otherwise.",
              ),
            ),
          }),
        ])
        .check(
          z.describe(
            "When there must be a line break after `(` and before `)`: `always`, `never`, or with `multiline` if there is one between any two items. `multiline-arguments` then also requires one between all items, and lets a single item have its own line. `consistent` requires `)` to do the same as `(`.",
          ),
        ),
    ]),
    defaultOptions: ["multiline"],
    messages: { ...BREAK_MESSAGES, sharedLine: "Put a line break between this item and the next." },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode] = context.options;

    function wantsBreaks(opening: Side, items: readonly Node[]): boolean {
      if (typeof mode === "object") return items.length >= (mode.minItems ?? Infinity);
      if (mode === "always" || mode === "never") return mode === "always";
      if (mode === "consistent" || (mode === "multiline-arguments" && items.length === 1))
        return hasLineBreak(sourceCode, opening.gap);
      return neighbours(items).some(([left, right]) => hasLineBreak(sourceCode, rangeBetween(left, right)));
    }

    function check(pair: Range | undefined, items: readonly Node[]): void {
      if (!pair) return;
      const [opening, closing] = insideOf(sourceCode, pair);
      const wanted = wantsBreaks(opening, items);
      checkBreak(context, opening, wanted);
      checkBreak(context, closing, wanted);
      if (!wanted || mode !== "multiline-arguments") return;
      for (const [left, right] of neighbours(items)) {
        if (hasLineBreak(sourceCode, rangeBetween(left, right))) continue;
        context.report({
          node: left,
          messageId: "sharedLine",
          fix: () => breakLine(sourceCode, [right.range[0], right.range[0]]),
        });
      }
    }

    function checkFunction(node: FunctionLike): void {
      check(parameterParentheses(sourceCode, node), node.params);
    }

    function checkCall(node: NodeOfType<"CallExpression" | "NewExpression">): void {
      check(argumentParentheses(sourceCode, node), node.arguments);
    }

    return {
      ArrowFunctionExpression: checkFunction,
      FunctionDeclaration: checkFunction,
      FunctionExpression: checkFunction,
      TSDeclareFunction: checkFunction,
      TSEmptyBodyFunctionExpression: checkFunction,
      CallExpression: checkCall,
      NewExpression: checkCall,
      ImportExpression({ range, source, options }) {
        check([indexOfCode(sourceCode, "(", range[0]), range[1]], options ? [source, options] : [source]);
      },
    };
  },
});
