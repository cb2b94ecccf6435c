import * as z from "zod/mini";
import { defineRule, type SourceCode } from "../../define-rule.js";

const REFERENCE = /^\/\s*<reference\s*(\w+)\s*=\s*["'](.*)["']/;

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
      Program({ body: [first] }) {
        for (const { type, value, range } of sourceCode.getAllComments()) {
          if (first && range[0] > first.range[0]) break;
          const [, kind, name] = (type === "Line" && REFERENCE.exec(value)) || [];
          if (kind !== "lib" && kind !== "path" && kind !== "types") continue;
          if (options[kind] === "never") context.report({ range, messageId: "banned", data: { kind, name } });
          if (options[kind] !== "prefer-import") continue;
          if (importedModules(sourceCode).includes(name!))
            context.report({ range, messageId: "imported", data: { name } });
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
