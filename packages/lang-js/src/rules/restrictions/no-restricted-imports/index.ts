import type { Range } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { stringValueOf } from "../../../helpers/syntax/literals.js";
import { moduleExportName } from "../../../helpers/syntax/names.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import { isTypeOnly } from "../../../helpers/typescript/type-imports.js";
import { adviceFrom } from "../advice.js";
import { schema } from "./options.js";

type Declaration =
  AST.ImportDeclaration | AST.ExportNamedDeclaration | AST.ExportAllDeclaration | AST.TSImportEqualsDeclaration;

interface Binding {
  /** Absent where it takes everything. */
  name?: string;
  range: Range;
  isType: boolean;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow importing the modules that you list, or certain names from them",
      why: "A project can use this rule to keep out unwanted dependencies, and the private parts of other packages.",
      bad: [
        { code: 'import moment from "moment";', options: ["moment"] },
        { code: 'import pool from "db/internal/pool";', options: [{ patterns: ["db/internal/*"] }] },
      ],
      good: [{ code: 'import { readFile } from "fs";', options: [{ name: "fs", importNames: ["readFileSync"] }] }],
    },
    schema,
    defaultOptions: [],
    messages: {
      module: "The project does not allow importing `{{module}}`.{{advice}}",
      name: "The project does not allow importing `{{name}}` from `{{module}}`.{{advice}}",
      everything:
        "This statement takes every export of `{{module}}`, including names that the project does not allow.{{advice}}",
    },
  },
  create(context) {
    function check(node: Declaration, source: AST.Node | null): void {
      const module = stringValueOf(source)?.trim();
      if (module === undefined) return;
      for (const { covers, forbids, allowTypeImports, message } of context.options) {
        if (!covers(module)) continue;
        const bindings = bindingsOf(context.sourceCode, node);
        const checked = allowTypeImports ? bindings.filter(({ isType }) => !isType) : bindings;
        if (allowTypeImports && (isTypeOnly(node) || (bindings.length > 0 && checked.length === 0))) continue;
        const data = { module, advice: adviceFrom(message) };
        if (!forbids) {
          context.report({ node, messageId: "module", data });
          continue;
        }
        for (const { name, range } of checked) {
          if (name === undefined) context.report({ range, messageId: "everything", data });
          else if (forbids(name)) context.report({ range, messageId: "name", data: { ...data, name } });
        }
      }
    }

    return {
      ImportDeclaration: (node) => check(node, node.source),
      ExportNamedDeclaration: (node) => check(node, node.source),
      ExportAllDeclaration: (node) => check(node, node.source),
      TSImportEqualsDeclaration(node) {
        if (node.moduleReference.type === "TSExternalModuleReference") check(node, node.moduleReference.expression);
      },
    };
  },
});

function bindingsOf(sourceCode: SourceCode, node: Declaration): Binding[] {
  if (node.type === "TSImportEqualsDeclaration") return [];
  if (node.type === "ExportAllDeclaration") {
    const start = nextTokenStart(sourceCode, node.range[0] + "export".length);
    return [{ range: [start, start + (isTypeOnly(node) ? "type" : "*").length], isType: false }];
  }
  return node.specifiers.map((specifier) => ({
    name: importedName(specifier),
    range: specifier.range,
    isType: isTypeOnly(specifier),
  }));
}

function importedName(specifier: AST.ImportClause | AST.ExportSpecifier): string | undefined {
  if (specifier.type === "ImportNamespaceSpecifier") return undefined;
  if (specifier.type === "ImportDefaultSpecifier") return "default";
  return moduleExportName(specifier.type === "ImportSpecifier" ? specifier.imported : specifier.local);
}
