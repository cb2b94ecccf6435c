import type { Node, Signature } from "../../ast/index.js";
import { bindingOf, memberName } from "../../helpers/typescript/members.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a setter to accept every value that its getter returns",
      why: "Otherwise `box.size = box.size` does not compile, which surprises the users of a property.",
      bad: ["interface Box { get size(): number | undefined; set size(value: number); }"],
      good: ["interface Box { get size(): number; set size(value: number | string); }"],
    },
    messages: {
      mismatch: "The setter of `{{name}}` takes `{{accepted}}`, so it does not accept all that this getter returns.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    function check(members: readonly Node[]): void {
      const accessors = members.flatMap((member) => {
        const isMethod = member.type === "MethodDefinition" || member.type === "TSAbstractMethodDefinition";
        if ((!isMethod && member.type !== "TSMethodSignature") || (member.kind !== "get" && member.kind !== "set"))
          return [];
        const signature: Signature = "value" in member ? member.value : member;
        const [parameter] = signature.params;
        const annotation =
          member.kind === "get" ? signature.returnType : parameter && bindingOf(parameter).typeAnnotation;
        const name = memberName(sourceCode, member);
        return annotation
          ? { kind: member.kind, name, isStatic: !!member.static, node: annotation.typeAnnotation }
          : [];
      });
      for (const { name, isStatic, node } of accessors.filter(({ kind }) => kind === "get")) {
        const setter = accessors.find(
          (each) => each.kind === "set" && each.name === name && each.isStatic === isStatic,
        );
        if (setter && !types.isAssignable(types.typeOf(node), types.typeOf(setter.node)))
          context.report({ node, messageId: "mismatch", data: { name, accepted: sourceCode.getText(setter.node) } });
      }
    }

    return {
      ClassBody: ({ body }) => check(body),
      TSInterfaceBody: ({ body }) => check(body),
      TSTypeLiteral: ({ members }) => check(members),
    };
  },
});
