import type { Fix } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { removal } from "../../helpers/fixes/edits.js";
import { staysApart } from "../../helpers/fixes/replace-statement.js";
import { siblingStatement } from "../../helpers/syntax/statements.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { isDeclarationFile } from "../../parse/dialect.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `export {}` in a file that is a module without it",
      why: "Its only use is to make a module of a file that has no other import or export.",
      bad: ["export const port = 80;\nexport {};"],
      good: ["const port = 80;\nexport {};"],
    },
    fixable: "code",
    messages: { needless: "The file is a module without this `export {}`. Remove it." },
  },
  create(context) {
    return {
      Program({ body }) {
        // In a declaration file, it also keeps private what is not marked `export`.
        if (isDeclarationFile(context.filename) || !body.some((node) => makesModule(node) && !isEmptyExport(node)))
          return;
        for (const node of body.filter(isEmptyExport)) {
          context.report({ node, messageId: "needless", fix: () => remove(context.sourceCode, node) });
        }
      },
    };
  },
});

function remove(sourceCode: SourceCode, node: Node): Fix | null {
  const previous = siblingStatement(node, -1);
  const isSafe = !previous || staysApart(sourceCode, previous, nextTokenStart(sourceCode, node.range[1]));
  return isSafe ? removal(node.range) : null;
}

function isEmptyExport(node: Node): boolean {
  return node.type === "ExportNamedDeclaration" && !node.declaration && !node.source && node.specifiers.length === 0;
}

function makesModule(node: Node): boolean {
  if (node.type === "TSImportEqualsDeclaration") return node.moduleReference.type === "TSExternalModuleReference";
  return /^(?:Import|Export|TSExportAssignment)/.test(node.type);
}
