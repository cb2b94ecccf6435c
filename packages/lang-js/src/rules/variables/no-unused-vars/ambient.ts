import type { Node, Program, TSModuleBlock } from "../../../ast/index.js";
import { isInAmbientModule } from "../../../helpers/typescript/ambient.js";
import { isDeclarationFile } from "../../../parse/dialect.js";

const exportsAllByBlock = new WeakMap<Node, boolean>();

/** A declaration file or a `declare` block exports all that it declares, unless it lists its exports. */
export function isAmbientExport(declaration: Node, filename: string): boolean {
  const block = declaration.parent;
  if (block?.type !== "Program" && block?.type !== "TSModuleBlock") return false;
  if (declaration.type === "TSImportEqualsDeclaration") return false;
  if (!exportsAllByBlock.has(block)) {
    exportsAllByBlock.set(block, (isDeclarationFile(filename) || isInAmbientModule(block)) && !listsExports(block));
  }
  return exportsAllByBlock.get(block)!;
}

function listsExports({ body }: Program | TSModuleBlock): boolean {
  return body.some((statement) => {
    if (statement.type === "ExportNamedDeclaration") return !statement.declaration;
    if (statement.type === "ExportDefaultDeclaration") return statement.declaration.type === "Identifier";
    return statement.type === "ExportAllDeclaration" || statement.type === "TSExportAssignment";
  });
}
