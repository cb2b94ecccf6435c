import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { parameterPropertiesOf } from "../../helpers/typescript/members.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a class whose instances have no members",
      why: "Such a class only holds static members or runs a constructor. A module or a function does that more plainly.",
      bad: ["class Strings { static trim(text: string) {} }", "class Startup { constructor() { connect(); } }"],
      good: ["export function trim(text: string) {}", "class NotFound extends Error {}"],
    },
    schema: z.tuple([
      z.strictObject({
        allowConstructorOnly: z.boolean().check(z.describe("Whether to pass a class that has only a constructor.")),
        allowEmpty: z.boolean().check(z.describe("Whether to pass a class that has no members.")),
        allowStaticOnly: z.boolean().check(z.describe("Whether to pass a class that has only static members.")),
        allowWithDecorator: z.boolean().check(z.describe("Whether to pass a class that has a decorator.")),
      }),
    ]),
    defaultOptions: [
      { allowConstructorOnly: false, allowEmpty: false, allowStaticOnly: false, allowWithDecorator: false },
    ],
    messages: {
      Empty: "This class is empty. Remove it, or use a plain object.",
      ConstructorOnly: "This class has only a constructor. Use a function.",
      StaticOnly: "This class has only static members. Use plain functions and variables.",
    },
  },
  create(context) {
    const [options] = context.options;
    return {
      ClassBody(body) {
        const { parent: node } = body;
        if (node.superClass || (options.allowWithDecorator && node.decorators?.length)) return;
        const members = body.body.filter((member) => !isConstructor(member));
        if (!members.every(isStatic) || parameterPropertiesOf(body).length > 0) return;
        const shape = members.length > 0 ? "StaticOnly" : body.body.length > 0 ? "ConstructorOnly" : "Empty";
        if (options[`allow${shape}`]) return;
        context.report({ node: (node.type === "ClassDeclaration" && node.id) || node, messageId: shape });
      },
    };
  },
});

function isConstructor(member: AST.ClassElement): boolean {
  return member.type === "MethodDefinition" && member.kind === "constructor";
}

function isStatic(member: AST.ClassElement): boolean {
  return member.type === "StaticBlock" || member.static;
}
