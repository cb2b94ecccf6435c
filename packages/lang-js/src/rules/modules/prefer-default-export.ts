import type { ExportSpecifier, Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { moduleExportName } from "../../helpers/syntax/names.js";
import { isTypeImport, isTypeOnly } from "../../helpers/typescript/type-imports.js";
import { findVariable } from "../../helpers/scopes/variables.js";

interface Export {
  name: string;
  node: Node;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a module's only export to be the default one",
      why: "With a default export, importers need to know only the module's path, and not a name as well.",
      bad: ["export const size = 1;", "function draw() {} export { draw };"],
      good: [
        "export default function draw() {}",
        "export const width = 1, height = 2;",
        'export const size = 1; export * from "./shapes.js";',
      ],
    },
    messages: { only: "`{{name}}` is the only export of this module. Make it the default export." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program({ body }) {
        let only: Export | undefined;
        for (const statement of body) {
          for (const found of exportsOf(sourceCode, statement)) {
            // Overloads and merged declarations export one name several times.
            if (!found || found.name === "default" || (only && only.name !== found.name)) return;
            only ??= found;
          }
        }
        if (only) context.report({ node: only.node, messageId: "only", data: { name: only.name } });
      },
    };
  },
});

/** What a statement exports. An entry is undefined for anything but a named value. */
function exportsOf(sourceCode: SourceCode, node: Node): (Export | undefined)[] {
  if (node.type === "ExportDefaultDeclaration" || node.type === "TSExportAssignment") return [undefined];
  if (node.type === "ExportAllDeclaration") {
    return [node.exported && !isTypeOnly(node) ? { name: moduleExportName(node.exported), node } : undefined];
  }
  if (node.type !== "ExportNamedDeclaration") return [];
  if (node.declaration)
    return valueNamesOf(sourceCode, node.declaration)?.map((name) => ({ name, node })) ?? [undefined];
  return node.specifiers.map((specifier) =>
    isType(sourceCode, specifier) ? undefined : { name: moduleExportName(specifier.exported), node: specifier },
  );
}

function valueNamesOf(sourceCode: SourceCode, declaration: Node): string[] | undefined {
  switch (declaration.type) {
    case "VariableDeclaration":
      return sourceCode.getDeclaredVariables(declaration).map(({ name }) => name);
    case "TSImportEqualsDeclaration":
      return isTypeOnly(declaration) ? undefined : [declaration.id.name];
    case "TSModuleDeclaration":
      return holdsValues(declaration) ? [sourceCode.getText(declaration.id).split(".")[0]!] : undefined;
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSDeclareFunction":
    case "TSEnumDeclaration":
      return [declaration.id!.name];
    default:
      return undefined;
  }
}

/** A namespace with only types in it is not there at run time. */
function holdsValues(node: Node): boolean {
  if (node.type === "ExportNamedDeclaration" && node.declaration) return holdsValues(node.declaration);
  if (node.type === "TSModuleDeclaration") return node.body?.body.some(holdsValues) ?? false;
  return node.type !== "TSInterfaceDeclaration" && node.type !== "TSTypeAliasDeclaration";
}

function isType(sourceCode: SourceCode, specifier: ExportSpecifier): boolean {
  const { parent, local } = specifier;
  if (isTypeOnly(specifier) || isTypeOnly(parent)) return true;
  if (parent.source) return false;
  const definitions = findVariable(sourceCode.getScope(specifier), moduleExportName(local))?.defs ?? [];
  return (
    definitions.length > 0 &&
    definitions.every((definition) => !holdsValues(definition.node) || isTypeImport(definition))
  );
}
