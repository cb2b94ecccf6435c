import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isArrayLike } from "../../types/questions/collections.js";
import { canBe } from "../../types/questions/parts.js";
import { loopHeadRange } from "./loop-head.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `for…in` over an array",
      why: 'A reader expects the elements, but the variable holds `"0"`, `"1"` and so on. Even as an index it misleads: `index + 1` is `"01"`.',
      bad: ["declare const prices: number[];\nfor (const price in prices) console.log(price);"],
      good: ["declare const prices: number[];\nfor (const price of prices) console.log(price);"],
    },
    messages: {
      array: "`for…in` gives the keys of this array as strings. Use `for…of`, with `entries()` for indices.",
    },
  },
  create(context, types) {
    return {
      ForInStatement(node) {
        if (canBe(types.constrainedTypeOf(node.right), (part) => isArrayLike(types, part)))
          context.report({ range: loopHeadRange(context.sourceCode, node), messageId: "array" });
      },
    };
  },
});
