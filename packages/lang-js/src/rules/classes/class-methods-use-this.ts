import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { describeFunction, functionHeadRange, isFunction } from "../../helpers/functions/functions.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { thisOwnerOf } from "../../helpers/functions/this-binding.js";

type Member = AST.MethodDefinition | AST.PropertyDefinition | AST.AccessorProperty;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require instance methods to use `this`",
      why: "A method that ignores its instance can be static or a plain function, which callers reach without one.",
      bad: ["class Cart { format(price) { return `$${price}`; } }"],
      good: [
        "class Cart { format() { return `$${this.price}`; } }",
        "class Cart { static format(price) { return `$${price}`; } }",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        exceptMethods: z.array(z.string()),
        enforceForClassFields: z.boolean(),
        ignoreOverrideMethods: z.boolean(),
        ignoreClassesWithImplements: z.optional(z.enum(["all", "public-fields"])),
      }),
    ]),
    defaultOptions: [{ exceptMethods: [], enforceForClassFields: true, ignoreOverrideMethods: false }],
    messages: { unused: "The {{name}} does not use `this`." },
  },
  create(context) {
    const [{ exceptMethods, enforceForClassFields, ignoreOverrideMethods, ignoreClassesWithImplements }] =
      context.options;
    const users = new Set<AST.Node>();

    function noteUse(node: AST.Node): void {
      const owner = thisOwnerOf(node);
      users.add(owner.type === "PropertyDefinition" || owner.type === "AccessorProperty" ? owner.value! : owner);
    }

    function isExempt(member: Member): boolean {
      if (ignoreOverrideMethods && member.override) return true;
      const isPrivateName = member.key.type === "PrivateIdentifier";
      if (ignoreClassesWithImplements && member.parent.parent.implements?.length) {
        const isPublic = !isPrivateName && (member.accessibility ?? "public") === "public";
        if (isPublic || ignoreClassesWithImplements === "all") return true;
      }
      if (member.computed) return false;
      return exceptMethods.includes(
        member.key.type === "PrivateIdentifier" ? `#${member.key.name}` : staticPropertyName(member)!,
      );
    }

    function check(member: Member): void {
      const { value } = member;
      if (member.static || !isFunction(value) || users.has(value)) return;
      if (member.type === "MethodDefinition" ? member.kind === "constructor" : !enforceForClassFields) return;
      if (isExempt(member)) return;
      context.report({
        range: functionHeadRange(context.sourceCode, value),
        messageId: "unused",
        data: { name: describeFunction(value) },
      });
    }

    return {
      ThisExpression: noteUse,
      Super: noteUse,
      'JSXIdentifier[name="this"]': noteUse,
      "MethodDefinition:exit": check,
      "PropertyDefinition:exit": check,
      "AccessorProperty:exit": check,
    };
  },
});
