import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { thisOwnerOf } from "../../helpers/functions/this-binding.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";

/** Arguments that can be dropped, since evaluating them has no effect. */
const INERT = new Set(["Literal", "Identifier", "ThisExpression", "FunctionExpression"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `.bind()` on a function that has no use for `this`",
      why: "The call makes a second function and changes nothing.",
      bad: ['const getName = function () { return "Ada"; }.bind(user);'],
      good: ["const getName = function () { return this.name; }.bind(user);"],
    },
    fixable: "code",
    messages: { needless: 'This function has no use for "this", so binding it changes nothing.' },
  },
  create(context) {
    const { sourceCode } = context;
    let usersOfThis: Set<AST.Node> | undefined;
    return {
      CallExpression(node) {
        const [target] = node.arguments;
        if (node.arguments.length !== 1 || target!.type === "SpreadElement") return;
        const member = memberNamed(node.callee, "bind");
        if (member !== skipChain(node.callee) || !isFunction(member.object)) return;
        const bound = member.object;
        usersOfThis ??= ownersOfThis(sourceCode);
        if (usersOfThis.has(bound)) return;
        context.report({
          node: member.property,
          messageId: "needless",
          fix(fixer) {
            // Parentheses may close between the two parts, as in `(function () {}.bind)(a)`.
            const access = nextTokenStart(sourceCode, rangeWithParentheses(sourceCode, bound)[1]);
            const call = nextTokenStart(sourceCode, rangeWithParentheses(sourceCode, node.callee)[1]);
            if (!INERT.has(target!.type) || hasComments(sourceCode, { range: [access, node.range[1]] })) return null;
            return [fixer.removeRange([access, member.range[1]]), fixer.removeRange([call, node.range[1]])];
          },
        });
      },
    };
  },
});

function ownersOfThis(sourceCode: SourceCode): Set<AST.Node> {
  const inTags = sourceCode.getNodesOfType("JSXIdentifier").filter(({ name }) => name === "this");
  return new Set([...sourceCode.getNodesOfType("ThisExpression"), ...inTags].map(thisOwnerOf));
}
