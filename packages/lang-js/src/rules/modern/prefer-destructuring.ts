import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { isNumberLiteral, isStringLiteral } from "../../helpers/syntax/literals.js";
import { Precedence, clearTextAtPrecedence } from "../../helpers/fixes/precedence.js";

type Place = AST.VariableDeclarator | AST.AssignmentExpression;

const Kinds = z.strictObject({ array: z.optional(z.boolean()), object: z.optional(z.boolean()) });

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require destructuring to take a property or an element into a variable",
      why: "The name is written once, and several can be taken in one statement.",
      bad: ["const name = user.name;", "const first = items[0];"],
      good: ["const { name } = user;", "const [first] = items;"],
    },
    fixable: "code",
    schema: z.tuple([
      z.optional(
        z.union([
          z.strictObject({ VariableDeclarator: z.optional(Kinds), AssignmentExpression: z.optional(Kinds) }),
          Kinds,
        ]),
      ),
      z.optional(z.strictObject({ enforceForRenamedProperties: z.optional(z.boolean()) })),
    ]),
    messages: { indexed: "Use array destructuring.", accessed: "Use object destructuring." },
  },
  create(context) {
    const { sourceCode } = context;
    const [enabled = { array: true, object: true }, { enforceForRenamedProperties = false } = {}] = context.options;
    const byPlace: Partial<Record<Place["type"], z.infer<typeof Kinds>>> & z.infer<typeof Kinds> = enabled;

    const check = (node: Place, target: AST.Node, value: AST.Node | null | undefined): void => {
      if (
        value?.type !== "MemberExpression" ||
        value.object.type === "Super" ||
        value.property.type === "PrivateIdentifier"
      )
        return;
      const kinds = byPlace[node.type] ?? byPlace;
      const { property, computed } = value;
      if (isNumberLiteral(property) && Number.isInteger(property.value)) {
        if (kinds.array) context.report({ node, messageId: "indexed" });
        return;
      }
      const name = computed ? isStringLiteral(property) && property.value : property.name;
      const keepsName = target.type === "Identifier" && target.name === name;
      if (!kinds.object || !(keepsName || enforceForRenamedProperties)) return;
      context.report({
        node,
        messageId: "accessed",
        fix(fixer) {
          // A type annotation would be lost, or come to describe the object.
          if (
            node.type !== "VariableDeclarator" ||
            !keepsName ||
            computed ||
            target.typeAnnotation ||
            hasCommentsOutside(sourceCode, node, value.object)
          )
            return null;
          const object = clearTextAtPrecedence(sourceCode, value.object, Precedence.assignment);
          return fixer.replaceText(node, `{${target.name}} = ${object}`);
        },
      });
    };
    return {
      VariableDeclarator(node) {
        if (!node.parent.kind.endsWith("using")) check(node, node.id, node.init);
      },
      AssignmentExpression(node) {
        if (node.operator === "=") check(node, node.left, node.right);
      },
    };
  },
});
