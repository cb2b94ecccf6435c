import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { sortInPlace } from "../../helpers/fixes/sorting.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the variables of one declaration to be sorted",
      why: "A name in a sorted list is quick to find.",
      bad: ["let width, height;"],
      good: ["let height, width;"],
    },
    fixable: "code",
    schema: z.tuple([z.strictObject({ ignoreCase: z.boolean() })]),
    defaultOptions: [{ ignoreCase: false }],
    messages: { unsorted: '"{{name}}" belongs before "{{previous}}".' },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignoreCase }] = context.options;

    function nameOf({ id }: AST.VariableDeclarator): string {
      return id.type === "Identifier" ? id.name : "";
    }

    function keyOf(node: AST.VariableDeclarator): string {
      return ignoreCase ? nameOf(node).toLowerCase() : nameOf(node);
    }

    return {
      VariableDeclaration({ declarations }) {
        if (declarations.length < 2) return;
        const named = declarations.filter(({ id }) => id.type === "Identifier");
        // Any other value may depend on the order. One fix sorts them all.
        let canFix = named.every(({ init }) => !init || init.type === "Literal");
        let highest: AST.VariableDeclarator | undefined;
        for (const node of named) {
          if (!highest || keyOf(node) >= keyOf(highest)) {
            highest = node;
            continue;
          }
          context.report({
            node,
            messageId: "unsorted",
            data: { name: nameOf(node), previous: nameOf(highest) },
            fix: canFix ? (fixer) => sortInPlace(sourceCode, fixer, named, keyOf) : null,
          });
          canFix = false;
        }
      },
    };
  },
});
