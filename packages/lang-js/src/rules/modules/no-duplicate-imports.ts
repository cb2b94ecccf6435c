import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isTypeOnly } from "../../helpers/typescript/type-imports.js";

type Declaration = AST.ImportDeclaration | AST.ExportNamedDeclaration | AST.ExportAllDeclaration;

/** What a declaration takes from its module, which decides what it can be merged with. */
type Form = "bare" | "default" | "named" | "namespace" | "star";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow several imports of one module that could be one",
      why: "One declaration shows at a glance all that a file takes from a module.",
      bad: ['import { read } from "files";\nimport { write } from "files";'],
      good: ['import { read, write } from "files";', 'import { read } from "files";\nimport * as files from "files";'],
    },
    schema: z.tuple([
      z.strictObject({
        includeExports: z.boolean().check(z.describe("Whether to also check `export … from` declarations.")),
        allowSeparateTypeImports: z
          .boolean()
          .check(z.describe("Whether a module may have one `import type` and one ordinary import.")),
      }),
    ]),
    defaultOptions: [{ includeExports: false, allowSeparateTypeImports: false }],
    messages: {
      imported: "The module `{{module}}` is already imported. Merge the two declarations.",
      exported: "This file already re-exports from `{{module}}`. Merge the two declarations.",
    },
  },
  create(context) {
    const [{ includeExports, allowSeparateTypeImports }] = context.options;
    const byRequest = new Map<string, Declaration[]>();

    function check(node: Declaration): void {
      if (!node.source || (!includeExports && !isImport(node))) return;
      const module = node.source.value.trim();
      if (!module) return;
      const request = requestOf(node, module);
      const earlier = byRequest.get(request) ?? [];
      const repeats = (other: Declaration): boolean =>
        canMerge(node, other) && (!allowSeparateTypeImports || isTypeOnly(node) === isTypeOnly(other));
      if (earlier.some((other) => isImport(other) && repeats(other)))
        context.report({ node, messageId: "imported", data: { module } });
      if (earlier.some((other) => !isImport(other) && repeats(other)))
        context.report({ node, messageId: "exported", data: { module } });
      earlier.push(node);
      byRequest.set(request, earlier);
    }

    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
});

function isImport(node: Declaration): node is AST.ImportDeclaration {
  return node.type === "ImportDeclaration";
}

/** With other attributes, or in another phase, the same specifier gives something else. */
function requestOf(node: Declaration, module: string): string {
  const phase = isImport(node) ? node.phase : undefined;
  // Another parser's tree may have no attributes.
  const attributes = (node.attributes ?? []).map(
    ({ key, value }) => `${"name" in key ? key.name : key.value}=${value.value}`,
  );
  return [module, phase, ...attributes.sort()].join("\0");
}

function formOf(node: Declaration): Form {
  if (node.type === "ExportAllDeclaration") return node.exported ? "namespace" : "star";
  const last = node.specifiers.at(-1);
  if (!last) return "bare";
  if (last.type === "ImportDefaultSpecifier") return "default";
  return last.type === "ImportNamespaceSpecifier" ? "namespace" : "named";
}

function canMerge(a: Declaration, b: Declaration): boolean {
  const forms = [formOf(a), formOf(b)];
  if (forms.includes("star")) return forms.every((form) => form === "star" || form === "bare");
  if (!forms.includes("named")) return true;
  // `import type` takes a default or names, but not both.
  return !forms.includes("namespace") && !(forms.includes("default") && isTypeOnly(a) && isTypeOnly(b));
}
