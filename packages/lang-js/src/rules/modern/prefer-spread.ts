import { defineRule } from "../../define-rule.js";
import { isUsualThis } from "../../helpers/syntax/calls.js";
import { memberNamed } from "../../helpers/syntax/members.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require spread arguments instead of `.apply()`",
      why: "Spread syntax passes a list without naming `this` a second time.",
      bad: ["list.push.apply(list, items);"],
      good: ["list.push(...items);", "list.push.apply(other, items);"],
    },
    messages: { apply: "Replace `.apply()` with spread arguments, as in `run(...args)`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      CallExpression(node) {
        if (node.arguments.length !== 2) return;
        const callee = memberNamed(node.callee, "apply");
        const [thisArgument, list] = node.arguments;
        if (!callee || list!.type === "ArrayExpression" || list!.type === "SpreadElement") return;
        if (isUsualThis(sourceCode, callee.object, thisArgument!)) context.report({ node, messageId: "apply" });
      },
    };
  },
});
