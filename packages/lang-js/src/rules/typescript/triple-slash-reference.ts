import * as z from "zod/mini";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { referenceDirectives } from "../../helpers/typescript/compiler-comments.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `/// <reference>` where an import serves",
      why: "An import says what is used, and needs no compiler setting to be followed.",
      bad: ['/// <reference path="./shapes.ts" />', '/// <reference types="shapes" />\nimport "shapes";'],
      good: ['/// <reference lib="dom" />', '/// <reference types="node" />'],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        lib: z.enum(["always", "never"]),
        path: z.enum(["always", "never"]),
        types: z.enum(["always", "never", "prefer-import"]),
      }),
    ]),
    defaultOptions: [{ lib: "always", path: "never", types: "prefer-import" }],
    messages: {
      banned: 'A {{kind}} reference is not allowed. Get "{{name}}" by an import or from the compiler options.',
      imported: '"{{name}}" is imported too, so this reference is not needed.',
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
