import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

/** What a class can be for. Of the shapes that its parts give it, the last one in this list counts. */
const SHAPES = ["Empty", "ConstructorOnly", "StaticOnly", "Instances"] as const;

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
      ClassBody({ body, parent: node }) {
        const shapes = new Set([node.superClass ? "Instances" : "Empty", ...body.map(shapeMadeBy)]);
        const shape = SHAPES.findLast((candidate) => shapes.has(candidate))!;
        if (shape === "Instances" || options[`allow${shape}`]) return;
        if (options.allowWithDecorator && node.decorators?.length) return;
        context.report({ node: (node.type === "ClassDeclaration" && node.id) || node, messageId: shape });
      },
    };
  },
});

/** The shape of a class that has only this member. */
function shapeMadeBy(member: AST.ClassElement): (typeof SHAPES)[number] {
  if (member.type === "MethodDefinition" && member.kind === "constructor") {
    return member.value.params.some(({ type }) => type === "TSParameterProperty") ? "Instances" : "ConstructorOnly";
  }
  return member.type === "StaticBlock" || member.static ? "StaticOnly" : "Instances";
}
