import type { Fix, Fixer, Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { type Context, defineRule } from "../../define-rule.js";
import { offer } from "../../helpers/fixes/offer.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { globalReferences } from "../../helpers/scopes/globals.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { withChain } from "../../helpers/syntax/wrappers.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { isTypeScript } from "../../helpers/typescript/files.js";

type Call = AST.CallExpression | AST.NewExpression;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the `Array` constructor, except to make an array of a given length",
      why: "`Array(3)` makes an empty array of length 3, but `Array(3, 4)` makes `[3, 4]`. An array literal has only one meaning.",
      bad: ["const sizes = new Array(1, 2, 3);", "const copy = Array(...sizes);"],
      good: ["const sizes = [1, 2, 3];", "const slots = new Array(500);"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      constructed: "Write this array as a literal, such as `[1, 2]`.",
      useLiteral: "Write the elements between `[` and `]`.",
    },
  },
  create: (context) =>
    findArrayCalls(context, { isExempt: (call) => meaningOf(call) === "length", fixesOptionalCalls: false }),
});

/** Reports the calls of `Array` without type arguments. */
export function findArrayCalls(
  context: Context<unknown>,
  { isExempt, fixesOptionalCalls }: { isExempt: (call: Call) => boolean; fixesOptionalCalls: boolean },
): { Program(): void } {
  const { sourceCode } = context;

  function report(node: Call): void {
    const end = node.range[1] - 1;
    const elements: Range = [Math.min((argumentsStart(sourceCode, node) ?? end) + 1, end), end];
    const fix = (fixer: Fixer): Fix =>
      replaceExpression(sourceCode, fixer, node, `[${sourceCode.text.slice(...elements)}]`);
    // TypeScript takes `Array()` for an `any[]`, and `[]` in many places for a `never[]`.
    const changesType = node.arguments.length === 0 && roleOf(withChain(node)) !== "discarded" && isTypeScript(context);
    const isSafe =
      meaningOf(node) === "elements" &&
      (fixesOptionalCalls || node.parent.type !== "ChainExpression") &&
      !changesType &&
      !hasCommentsOutside(sourceCode, node, { range: elements });
    context.report({ node, messageId: "constructed", ...offer({ messageId: "useLiteral", fix }, { isSafe }) });
  }

  return {
    Program() {
      for (const { identifier } of globalReferences(sourceCode, "Array")) {
        const node = identifier.parent;
        const isCall = (node.type === "CallExpression" || node.type === "NewExpression") && node.callee === identifier;
        if (isCall && !node.typeArguments && !isExempt(node)) report(node);
      }
    },
  };
}

/** `Array` takes exactly one argument for a length. A spread argument stands for any number of them. */
function meaningOf(call: Call): "length" | "elements" | "either" {
  const fewest = call.arguments.filter(({ type }) => type !== "SpreadElement").length;
  if (fewest === call.arguments.length) return fewest === 1 ? "length" : "elements";
  return fewest > 1 ? "elements" : "either";
}
