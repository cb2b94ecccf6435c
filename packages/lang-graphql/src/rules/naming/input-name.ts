import type { NameNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { namedTypeOf, hasHole } from "../../syntax/nodes.js";
import { onObjectType } from "../schema/root-types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a mutation's argument to be named `input`, and its type to be named after the mutation",
      why: "Callers can then guess the shape of every mutation.",
      bad: ["type Mutation { rename(name: String): User }"],
      good: ["type Mutation { rename(input: RenameInput): User }"],
    },
    messages: {
      argument: "Name the argument `input`, not `{{name}}`.",
      type: "Name the input type `{{expected}}`, not `{{name}}`.",
      rename: "Rename it to `{{expected}}`.",
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        checkInputType: z
          .boolean()
          .check(z.describe("Whether the argument's type must be the field's name followed by `Input`.")),
        caseSensitiveInputType: z
          .boolean()
          .check(z.describe("Whether `checkInputType` tells upper case from lower case.")),
        checkQueries: z.boolean().check(z.describe("Whether to check the fields of the type `Query`.")),
        checkMutations: z.boolean().check(z.describe("Whether to check the fields of the type `Mutation`.")),
      }),
    ]),
    defaultOptions: [
      { checkInputType: false, caseSensitiveInputType: true, checkQueries: false, checkMutations: true },
    ],
  },
  create(context) {
    const [{ checkInputType, caseSensitiveInputType, checkQueries, checkMutations }] = context.options;
    const fold = (name: string): string => (caseSensitiveInputType ? name : name.toLowerCase());

    function report(node: NameNode, messageId: "argument" | "type", expected: string): void {
      const data = { name: node.value, expected };
      context.report({
        node,
        messageId,
        data,
        suggest: [{ messageId: "rename", data, fix: (fixer) => fixer.replaceText(node, expected) }],
      });
    }

    return onObjectType(({ name, fields = [] }) => {
      if (!(name.value === "Mutation" ? checkMutations : name.value === "Query" && checkQueries)) return;
      for (const field of fields) {
        const expected = `${field.name.value}Input`;
        for (const argument of field.arguments ?? []) {
          if (argument.name.value !== "input") report(argument.name, "argument", "input");
          const type = namedTypeOf(argument.type).name;
          if (checkInputType && !hasHole(field.name) && fold(type.value) !== fold(expected))
            report(type, "type", expected);
        }
      }
    });
  },
});
