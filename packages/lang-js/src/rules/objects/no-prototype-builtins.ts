import type { Fix, Fixer } from "@polyglint/core";
import type { CallExpression, MemberExpression, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isGlobalAvailable } from "../../helpers/scopes/globals.js";
import { memberNamed, staticPropertyName } from "../../helpers/syntax/members.js";
import { Precedence, textAtPrecedence } from "../../helpers/fixes/precedence.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { isTypeWrapper, skipChain } from "../../helpers/syntax/wrappers.js";

const METHODS = new Set(["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow calling `hasOwnProperty` and its like on an object itself",
      why: "The object may have no prototype, or come from outside with a key of that name.",
      bad: ['query.hasOwnProperty("page");'],
      good: ['Object.hasOwn(query, "page");', "Object.prototype.isPrototypeOf.call(base, item);"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      direct: "The object may lack `{{name}}` or have its own.",
      borrow: "Call `Object.prototype.{{name}}` on it.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    function borrow(fixer: Fixer, call: CallExpression, member: MemberExpression): Fix[] | null {
      if (
        member.object.type === "Super" ||
        mayShortCircuit(call.callee) ||
        call.optional ||
        !isGlobalAvailable(sourceCode, "Object", call)
      )
        return null;
      const object = textAtPrecedence(sourceCode, member.object, Precedence.assignment);
      const open = indexOfCode(sourceCode, "(", (call.typeArguments ?? call.callee).range[1]);
      return [
        fixer.replaceText(member, `Object.prototype.${staticPropertyName(member)}.call`),
        fixer.insertTextAfterRange([open, open + 1], call.arguments.length > 0 ? `${object}, ` : object),
      ];
    }

    return {
      CallExpression(node) {
        const member = memberNamed(node.callee, METHODS);
        if (!member) return;
        const data = { name: staticPropertyName(member) };
        context.report({
          node: member.property,
          messageId: "direct",
          data,
          suggest: [{ messageId: "borrow", data, fix: (fixer) => borrow(fixer, node, member) }],
        });
      },
    };
  },
});

/** Whether a `?.` on the way can skip the call, which the borrowed form would not do. */
function mayShortCircuit(callee: Node): boolean {
  let node = skipChain(callee);
  while (node.type === "CallExpression" || node.type === "MemberExpression" || isTypeWrapper(node)) {
    if ("optional" in node && node.optional) return true;
    node = "callee" in node ? node.callee : "object" in node ? node.object : node.expression;
  }
  return false;
}
