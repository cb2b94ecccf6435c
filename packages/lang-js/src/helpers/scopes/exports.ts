import type { Node } from "../../ast/index.js";
import type { Context } from "../../define-rule.js";
import { isDeclarationFile } from "../../parse/dialect.js";
import type { Variable } from "../../scope/types.js";
import { isForeignScript, statementsOf } from "../syntax/statements.js";
import { isInAmbientModule } from "../typescript/ambient.js";

const EXPORT = /^(?:TS|Declare)?Export/;
const EXPRESSION = /(?:Identifier|Literal|Expression)$/;

const interfacesByContainer = (): Map<Node, ReadonlySet<Node>> => new Map();

/** Whether the file or the namespace that declares a variable offers it to other code. */
export function isExported(
  { sourceCode, filename }: Pick<Context, "sourceCode" | "filename">,
  { scope: { block }, defs }: Variable,
): boolean {
  const container = block.type === "TSModuleDeclaration" ? block.body : block;
  if (container?.type !== "Program" && container?.type !== "TSModuleBlock") return false;
  const interfaces = sourceCode.memo(interfacesByContainer);
  const offered = interfaces.get(container) ?? interfaceOf(container, filename);
  interfaces.set(container, offered);
  // An exported type does not export the value that shares its name.
  const isOnlyType = defs.every(({ type }) => type === "Type");
  return defs.some(({ type, node }) => offered.has(node) && (isOnlyType || type !== "Type"));
}

/**
 * The declarations and declarators that other code can see. A declaration file or a `declare` block exports all that
 * it declares, as long as each of its exports is a declaration.
 */
function interfaceOf(container: Node, filename: string): Set<Node> {
  const statements = (statementsOf(container) ?? []).flatMap((part) =>
    isForeignScript(part) ? statementsOf(part)! : part,
  );
  const exports = statements.filter(({ type }) => EXPORT.test(type));
  const declarations = exports.flatMap(declarationIn);
  const isAmbient = isDeclarationFile(filename) || isInAmbientModule(container);
  if (isAmbient && declarations.length === exports.length) {
    declarations.push(...statements.filter(({ type }) => type !== "TSImportEqualsDeclaration"));
  }
  return new Set(
    declarations.flatMap((node): Node | Node[] => (node.type === "VariableDeclaration" ? node.declarations : node)),
  );
}

/** What an export declares. Nothing if it only refers to something, as `export { a }` and `export default a` do. */
function declarationIn(statement: Node): Node[] {
  const inner = "declaration" in statement ? statement.declaration : undefined;
  return inner && !EXPRESSION.test(inner.type) ? [inner] : [];
}
