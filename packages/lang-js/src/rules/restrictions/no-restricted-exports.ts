import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { moduleExportName } from "../../helpers/syntax/names.js";
import { patternTargets } from "../../helpers/syntax/patterns.js";

const flag = z.optional(z.boolean());

const settings = z
  .strictObject({
    restrictedNamedExports: z.optional(z.array(z.string())).check(z.describe("The names that must not be exported.")),
    restrictedNamedExportsPattern: z
      .optional(patternOption())
      .check(z.describe("A pattern for names that must not be exported. It never applies to `default`.")),
    restrictDefaultExports: z
      .optional(
        z.strictObject({
          direct: flag.check(z.describe("Whether to report `export default value`.")),
          named: flag.check(z.describe("Whether to report `export { value as default }`.")),
          defaultFrom: flag.check(z.describe('Whether to report `export { default } from "module"`.')),
          namedFrom: flag.check(z.describe('Whether to report `export { value as default } from "module"`.')),
          namespaceFrom: flag.check(z.describe('Whether to report `export * as default from "module"`.')),
        }),
      )
      .check(z.describe("The forms of default export to disallow.")),
  })
  .check(
    z.refine(
      (given) => !given.restrictDefaultExports || !given.restrictedNamedExports?.includes("default"),
      'With restrictDefaultExports, leave "default" out of restrictedNamedExports',
    ),
  );

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the export names that you list, or default exports",
      why: "Some export names cause problems. For example, `import()` treats a module that exports `then` as a promise.",
      bad: [
        { code: "export function then() {}", options: [{ restrictedNamedExports: ["then"] }] },
        { code: "export default start;", options: [{ restrictDefaultExports: { direct: true } }] },
      ],
      good: [{ code: "export function next() {}", options: [{ restrictedNamedExports: ["then"] }] }],
    },
    schema: z.tuple([settings]),
    defaultOptions: [{}],
    messages: { restricted: "The project does not allow this export named `{{name}}`. Export it under another name." },
  },
  create(context) {
    const [{ restrictedNamedExports = [], restrictedNamedExportsPattern, restrictDefaultExports = {} }] =
      context.options;

    function check(node: AST.ModuleExportName, isRestrictedAsDefault = false): void {
      const name = moduleExportName(node);
      const isRestricted = name === "default" ? isRestrictedAsDefault : restrictedNamedExportsPattern?.test(name);
      if (isRestricted || restrictedNamedExports.includes(name))
        context.report({ node, messageId: "restricted", data: { name } });
    }

    return {
      ExportDefaultDeclaration(node) {
        if (restrictDefaultExports.direct) context.report({ node, messageId: "restricted", data: { name: "default" } });
      },
      ExportAllDeclaration({ exported }) {
        if (exported) check(exported, restrictDefaultExports.namespaceFrom);
      },
      ExportSpecifier({ local, exported, parent }) {
        const from = moduleExportName(local) === "default" ? "defaultFrom" : "namedFrom";
        check(exported, restrictDefaultExports[parent.source ? from : "named"]);
      },
      ExportNamedDeclaration({ declaration }) {
        for (const name of namesDeclaredBy(declaration)) if (name?.type === "Identifier") check(name);
      },
    };
  },
});

function namesDeclaredBy(node: AST.Node | null): (AST.Node | null)[] {
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => patternTargets(id));
  return node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration" ? [node.id] : [];
}
