import type { Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isBuiltIn } from "../../types/questions/built-ins.js";
import { isAny, isVoid } from "../../types/questions/parts.js";
import { constructSignaturesOf, returnTypesOf } from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";
import { describeValue } from "./unsafe-values.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow calling a value of type `any` or `Function`",
      why: "The compiler checks neither the arguments of such a call nor what is done with its result.",
      bad: ["declare const plugin: any;\nplugin.start();", "declare const handler: Function;\nhandler(1);"],
      good: ["declare const plugin: { start(): void };\nplugin.start();"],
    },
    messages: { unsafe: "This calls {{value}}, so the compiler cannot check the call." },
  },
  create(context, types) {
    function check(callee: Node, node: Node): void {
      if (!types.isTrusted) return;
      const type = types.constrainedTypeOf(callee);
      if (isAny(type) || (isBuiltIn(types, type, "Function") && !hasSignatureFor(types, type, node)))
        context.report({ node, messageId: "unsafe", data: { value: describeValue(types, type) } });
    }
    return {
      CallExpression: ({ callee }) => check(callee, callee),
      NewExpression: (node) => check(node.callee, node),
      TaggedTemplateExpression: ({ tag }) => check(tag, tag),
    };
  },
});

/** Whether a type that extends `Function` adds a signature that the compiler holds the call to. */
function hasSignatureFor(types: Types, type: Type, call: Node): boolean {
  if (constructSignaturesOf(types, type).length > 0) return true;
  // The compiler lets `new` call a function that returns `void`, and the result is `any`.
  return returnTypesOf(types, type).some((result) => call.type !== "NewExpression" || !isVoid(result));
}
