import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isNumberLiteral, isStringLiteral } from "../../helpers/syntax/literals.js";
import { isUnary } from "../../helpers/syntax/operators.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `delete` with a computed key",
      why: "An object whose keys come and go is slow, and keys such as `__proto__` surprise. A `Map` or a `Set` is made for that.",
      bad: ["delete sessions[id];"],
      good: ["sessions.delete(id);", 'delete headers["content-type"];'],
    },
    messages: { dynamic: "This deletes a key that is only known at run time. Use a `Map` or a `Set`." },
  },
  create(context) {
    return {
      UnaryExpression({ operator, argument }) {
        if (operator !== "delete" || argument.type !== "MemberExpression" || !argument.computed) return;
        if (!isFixedKey(argument.property)) context.report({ node: argument.property, messageId: "dynamic" });
      },
    };
  },
});

function isFixedKey(key: Node): boolean {
  return isStringLiteral(key) || isNumberLiteral(isUnary(key, "-") ? key.argument : key);
}
