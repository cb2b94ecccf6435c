import type { Fix } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { insertion, removal } from "../../helpers/fixes/edits.js";
import { isChanged } from "../../helpers/syntax/assignments.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { outermostWrapper } from "../../helpers/syntax/wrappers.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../helpers/text/scan.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow non-null assertions",
      why: "A `!` turns off the compiler's check. If the value is missing after all, the code fails at run time.",
      bad: ["const name = users.get(id)!.name;"],
      good: ["const name = users.get(id)?.name;"],
    },
    hasSuggestions: true,
    messages: {
      assertion: "Check that this value is there, and remove the `!`.",
      chain: "Use `?.`, which gives `undefined` if the value is missing.",
    },
  },
  create(context) {
    return {
      TSNonNullExpression(node) {
        const fix = (): Fix[] | null => toOptionalChain(context.sourceCode, node);
        context.report({ node, messageId: "assertion", suggest: [{ messageId: "chain", fix }] });
      },
    };
  },
});

/** The member access or the call that goes on from an expression. */
function linkAfter(node: AST.Node): AST.MemberExpression | AST.CallExpression | undefined {
  const { parent } = node;
  if (parent?.type === "MemberExpression") return parent.object === node ? parent : undefined;
  return parent?.type === "CallExpression" && parent.callee === node ? parent : undefined;
}

function toOptionalChain(sourceCode: SourceCode, node: AST.TSNonNullExpression): Fix[] | null {
  const link = linkAfter(node);
  if (!link) return null;
  let chain: AST.Node = link;
  for (let next; (next = linkAfter(outermostWrapper(chain)));) chain = next;
  // An optional chain cannot be assigned to, constructed or used as a tag.
  if (isChanged(chain) || roleOf(chain) === "called") return null;

  const mark = removal([node.range[1] - 1, node.range[1]]);
  if (link.optional) return [mark];
  const end = rangeWithParentheses(sourceCode, node)[1];
  const hasDot = link.type === "MemberExpression" && !link.computed;
  return [mark, hasDot ? insertion(nextTokenStart(sourceCode, end), "?") : insertion(end, "?.")];
}
