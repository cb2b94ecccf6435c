import { defineRule } from "../../define-rule.js";
import { isUsualThis } from "../../helpers/syntax/calls.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `.call()` and `.apply()` where a plain call does the same",
      why: "They suggest that `this` is changed, when it is not.",
      bad: ["list.push.call(list, item);", "draw.apply(null, [x, y]);"],
      good: ["list.push(item);", "list.push.call(other, item);"],
    },
    messages: { needless: "`.{{method}}()` has no effect here. Call the function directly." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      CallExpression(node) {
        const callee = skipChain(node.callee);
        if (callee.type !== "MemberExpression" || callee.computed || callee.property.type !== "Identifier") return;
        const method = callee.property.name;
        const [thisArgument, list] = node.arguments;
        const listsArguments =
          method === "call" || (method === "apply" && node.arguments.length === 2 && list?.type === "ArrayExpression");
        if (listsArguments && thisArgument && isUsualThis(sourceCode, callee.object, thisArgument))
          context.report({ node, messageId: "needless", data: { method } });
      },
    };
  },
});
