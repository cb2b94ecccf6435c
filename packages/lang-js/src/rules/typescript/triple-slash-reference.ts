import * as z from "zod/mini";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { referenceDirectives } from "../../helpers/typescript/compiler-comments.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `/// <reference>` comments where an import would work",
      why: "An import shows what the file uses, and works without special compiler settings.",
      bad: ['/// <reference path="./shapes.ts" />', '/// <reference types="shapes" />\nimport "shapes";'],
      good: ['/// <reference lib="dom" />', '/// <reference types="node" />'],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        lib: z
          .enum(["always", "never"])
          .check(z.describe('`always` allows `<reference lib="…" />`, and `never` reports it.')),
        path: z
          .enum(["always", "never"])
          .check(z.describe('`always` allows `<reference path="…" />`, and `never` reports it.')),
        types: z
          .enum(["always", "never", "prefer-import"])
          .check(
            z.describe(
              '`always` allows `<reference types="…" />`, and `never` reports it. `prefer-import` reports it only if the file also imports that module.',
            ),
          ),
      }),
    ]),
    defaultOptions: [{ lib: "always", path: "never", types: "prefer-import" }],
    messages: {
      banned:
        "The project does not allow a `{{kind}}` reference. Import `{{name}}`, or add it to the compiler options.",
      imported: "This file also imports `{{name}}`, so this reference is not needed.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    return {
      Program() {
        for (const { comment, attributes } of referenceDirectives(sourceCode)) {
          for (const [kind, setting] of Object.entries(options)) {
            const name = attributes.get(kind);
            if (name === undefined || setting === "always") continue;
            const problem = { range: comment.range, data: { kind, name } };
            if (setting === "never") context.report({ ...problem, messageId: "banned" });
            else if (importedModules(sourceCode).includes(name)) context.report({ ...problem, messageId: "imported" });
          }
        }
      },
    };
  },
});

function importedModules(sourceCode: SourceCode): string[] {
  return [
    ...sourceCode.getNodesOfType("ImportDeclaration").map(({ source }) => source.value),
    ...sourceCode.getNodesOfType("TSExternalModuleReference").map(({ expression }) => expression.value),
  ];
}
