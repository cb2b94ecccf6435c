import type { Fix, Fixer, Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { countParentheses, rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { thisOwnerOf } from "../../helpers/functions/this-binding.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { isFreeOfEffects } from "../../helpers/values/effects.js";
import { offer } from "../../helpers/fixes/offer.js";
import { usesEval } from "../../helpers/scopes/eval.js";
import { isTypeScript } from "../../helpers/typescript/files.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `.bind()` on a function that does not use `this`",
      why: "The call makes a second function and changes nothing.",
      bad: [
        "timer.start(function () { beep(); }.bind(this));",
        "const stop = (() => this.halt()).bind(motor);",
        { code: "button.on(function (this: Button) {}.bind(button));", filename: "button.ts" },
      ],
      good: ["timer.start(function () { this.beep(); }.bind(this));", "const stop = () => motor.halt();"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      needless: "This function does not use `this`, so `.bind()` has no effect.",
      remove: "Remove the `.bind()` call.",
    },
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
        const fix = (fixer: Fixer): Fix | null => {
          const tail: Range = [nextTokenStart(sourceCode, rangeWithParentheses(sourceCode, bound)[1]), node.range[1]];
          // In `(function () {}.bind)(a)`, a parenthesis that opens before the function closes in the tail.
          const closers = ")".repeat(countParentheses(sourceCode, node.callee));
          const losesNothing = isFreeOfEffects(target!) && !hasComments(sourceCode, { range: tail });
          return losesNothing ? fixer.replaceTextRange(tail, closers) : null;
        };
        // Evaluated code may use `this`. In TypeScript, `bind` drops a `this` parameter and keeps types from the others.
        const isSafe =
          !usesEval(sourceCode, sourceCode.getScope(bound)) && !(isTypeScript(context) && bound.params.length > 0);
        context.report({
          node: member.property,
          messageId: "needless",
          ...offer({ messageId: "remove", fix }, { isSafe }),
        });
      },
    };
  },
});

function ownersOfThis(sourceCode: SourceCode): Set<AST.Node> {
  const inTags = sourceCode.getNodesOfType("JSXIdentifier").filter(({ name }) => name === "this");
  return new Set([...sourceCode.getNodesOfType("ThisExpression"), ...inTags].map(thisOwnerOf));
}
