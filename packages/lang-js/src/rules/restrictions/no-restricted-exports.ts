import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { moduleExportName } from "../../helpers/syntax/names.js";
import { patternTargets } from "../../helpers/syntax/patterns.js";

const flag = z.optional(z.boolean());

const settings = z
  .strictObject({
    restrictedNamedExports: z.optional(z.array(z.string())),
    restrictedNamedExportsPattern: z.optional(patternOption()),
    restrictDefaultExports: z.optional(
      z.strictObject({ direct: flag, named: flag, defaultFrom: flag, namedFrom: flag, namespaceFrom: flag }),
    ),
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
      description: "Disallow exports of given names, or default exports",
      why: "Some names do harm as exports: a module that exports `then` is taken for a promise by `import()`.",
      bad: [
        { code: "export function then() {}", options: [{ restrictedNamedExports: ["then"] }] },
        { code: "export default start;", options: [{ restrictDefaultExports: { direct: true } }] },
      ],
      good: [{ code: "export function next() {}", options: [{ restrictedNamedExports: ["then"] }] }],
    },
    schema: z.tuple([settings]),
    defaultOptions: [{}],
    messages: { restricted: 'Nothing is to be exported as "{{name}}" in this way.' },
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
