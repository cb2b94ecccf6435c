import type { Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isBuiltIn } from "../../types/questions/built-ins.js";
import { isAny } from "../../types/questions/parts.js";
import { callSignaturesOf, constructSignaturesOf, returnTypeOf } from "../../types/questions/signatures.js";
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
    function check(call: Node, callee: Node): void {
      if (!types.isTrusted) return;
      const type = types.constrainedTypeOf(callee);
      if (!takesAnyCall(types, type) || isExplainedBySignature(types, call, type)) return;
      const node = call.type === "NewExpression" ? call : callee;
      context.report({ node, messageId: "unsafe", data: { value: describeValue(types, type) } });
    }
    return {
      CallExpression: (node) => check(node, node.callee),
      NewExpression: (node) => check(node, node.callee),
      TaggedTemplateExpression: (node) => check(node, node.tag),
    };
  },
});

/** The types that the compiler lets code call although they have no signature for it. */
function takesAnyCall(types: Types, type: Type): boolean {
  return isAny(type) || isBuiltIn(types, type, "Function");
}

/** A call that the compiler has not checked gives `any`. So the result tells, unless a signature returns `any` itself. */
function isExplainedBySignature(types: Types, call: Node, callee: Type): boolean {
  const signatures = [...callSignaturesOf(types, callee), ...constructSignaturesOf(types, callee)];
  return signatures.some((signature) => !isAny(types.typeOf(call)) || isAny(returnTypeOf(signature)));
}
