import type { Node, TSTypeLiteral } from "../../../ast/index.js";
import type { TokenTable } from "./token-table.js";

const TYPE_OPERATORS = new Set(["|", "&", "?", ":"]);
const MEMBER_LISTS = new Set([
  "Program",
  "BlockStatement",
  "StaticBlock",
  "ClassBody",
  "TSInterfaceBody",
  "TSModuleBlock",
  "TSEnumBody",
]);

/**
 * Whether a type literal is the whole type of a name, on a line that no operator opens. Styles differ on the members
 * after `| {` or `? {`, and on those of a return type.
 */
export function hasPlainBody(node: TSTypeLiteral, tokens: TokenTable): boolean {
  const { parent } = node;
  const isWholeType =
    parent.type === "TSTypeAnnotation" ? !("params" in parent.parent) : parent.type === "TSTypeAliasDeclaration";
  return isWholeType && !TYPE_OPERATORS.has(tokens.at(tokens.leader(tokens.first(node))).value);
}

/** Whether a node is a statement or a member, whose first line is checked even if nothing is known of the rest. */
export function isMember({ parent }: Node, tokens: TokenTable): boolean {
  if (!parent) return false;
  return parent.type === "TSTypeLiteral" ? hasPlainBody(parent, tokens) : MEMBER_LISTS.has(parent.type);
}
