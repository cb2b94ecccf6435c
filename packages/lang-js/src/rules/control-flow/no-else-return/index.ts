import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { offer } from "../../../helpers/fixes/offer.js";
import { isInStatementList } from "../../../helpers/syntax/statements.js";
import { holdsResource, moveOut, type IfElse } from "./move-out.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `else` after an `if` that returns",
      why: "Code after the `if` runs only when the condition is false anyway, and is easier to read without the nesting.",
      bad: [
        "function fee(member) { if (member) { return 0; } else { return 5; } }",
        "function read(cached) { if (cached) { return cached; } else { using file = open(); return file.text; } }",
      ],
      good: ["function fee(member) { if (member) { return 0; } return 5; }"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowElseIf: z.boolean().check(z.describe("Whether to allow `else if` after a branch that returns.")),
      }),
    ]),
    defaultOptions: [{ allowElseIf: true }],
    messages: {
      needless: "The previous branch always returns, so this code needs no `else`.",
      moveOut: "Move the code out of `else`. Its `using` resources are then disposed of later.",
    },
  },
  create(context) {
    const [{ allowElseIf }] = context.options;

    /** The link of an `if … else if …` chain whose `else` can go. All branches before that `else` return. */
    function withNeedlessElse(node: Node): IfElse | undefined {
      if (!isIfElse(node) || !alwaysReturns(node.consequent)) return undefined;
      return allowElseIf && node.alternate.type === "IfStatement" ? withNeedlessElse(node.alternate) : node;
    }

    return {
      IfStatement(node) {
        const link = isInStatementList(node) && withNeedlessElse(node);
        if (!link) return;
        const fix = (fixer: Fixer): Fix[] | null => moveOut(context.sourceCode, fixer, link);
        const remedy = offer({ messageId: "moveOut", fix }, { isSafe: !holdsResource(link) });
        context.report({ node: link.alternate, messageId: "needless", ...remedy });
      },
    };
  },
});

function isIfElse(node: Node): node is IfElse {
  return node.type === "IfStatement" && node.alternate != null;
}

/** Whether every route through the blocks and branches of a statement comes to a `return`. */
function alwaysReturns(node: Node): boolean {
  if (node.type === "BlockStatement") return node.body.some(alwaysReturns);
  return isIfElse(node)
    ? alwaysReturns(node.consequent) && alwaysReturns(node.alternate)
    : node.type === "ReturnStatement";
}
