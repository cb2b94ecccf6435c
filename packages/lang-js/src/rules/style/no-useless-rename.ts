import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { moduleExportName } from "../../helpers/syntax/names.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow renaming an import, an export or a destructured property to its own name",
      why: "The short form means the same.",
      bad: ['import { join as join } from "node:path";', "const { id: id } = user;"],
      good: ['import { join } from "node:path";', "const { id: userId } = user;"],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({ ignoreDestructuring: z.boolean(), ignoreImport: z.boolean(), ignoreExport: z.boolean() }),
    ]),
    defaultOptions: [{ ignoreDestructuring: false, ignoreImport: false, ignoreExport: false }],
    messages: { same: '"{{name}}" is renamed to itself.' },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignoreDestructuring, ignoreImport, ignoreExport }] = context.options;
    const report = (node: AST.Node, name: string, from: AST.Node, kept: AST.Node): void => {
      // It starts at the name, after the `type` of `import { type A as A }`.
      const range: Range = [node.type === "Property" ? node.range[0] : from.range[0], node.range[1]];
      context.report({
        node,
        messageId: "same",
        data: { name },
        fix(fixer) {
          // The short form has no room for the parentheses of `{ a: (a) = 1 }`.
          const isStuck = kept.type === "AssignmentPattern" && isParenthesized(sourceCode, kept.left);
          return isStuck || hasCommentsOutside(sourceCode, node, kept)
            ? null
            : fixer.replaceTextRange(range, sourceCode.getText(kept));
        },
      });
    };
    const checkSpecifier = (
      node: AST.ImportSpecifier | AST.ExportSpecifier,
      from: AST.ModuleExportName,
      to: AST.ModuleExportName,
    ): void => {
      const name = moduleExportName(from);
      if (from.range[0] !== to.range[0] && name === moduleExportName(to)) report(node, name, from, node.local);
    };
    return {
      ObjectPattern({ properties }) {
        if (ignoreDestructuring) return;
        for (const property of properties) {
          if (property.type !== "Property" || property.shorthand || property.computed) continue;
          const { key, value } = property;
          const target = value.type === "AssignmentPattern" ? value.left : value;
          if (target.type === "Identifier" && target.name === (key.type === "Identifier" ? key.name : key.value))
            report(property, target.name, key, value);
        }
      },
      ImportSpecifier(node) {
        if (!ignoreImport) checkSpecifier(node, node.imported, node.local);
      },
      ExportSpecifier(node) {
        if (!ignoreExport) checkSpecifier(node, node.local, node.exported);
      },
    };
  },
});
