import { Kind, type ASTNode, type DocumentNode } from "graphql";
import { walk } from "../../../syntax/walk.js";

/** For each key under which a node may hold a list, the kinds of owner whose list is to be sorted. */
export type OwnersByKey = Record<string, readonly string[]>;

/** An extension counts as a definition, and selections at any depth belong to their operation or fragment. */
export function listsIn(ast: DocumentNode, ownersByKey: OwnersByKey): (readonly ASTNode[])[] {
  const entries = Object.entries(ownersByKey);
  const lists: (readonly ASTNode[])[] = [];
  let definition: ASTNode = ast;
  walk(ast, (node) => {
    if (node.kind === Kind.OPERATION_DEFINITION || node.kind === Kind.FRAGMENT_DEFINITION) definition = node;
    const owner = (node.kind === Kind.SELECTION_SET ? definition : node).kind.replace("Extension", "Definition");
    for (const [key, owners] of entries) {
      const list: unknown = owners.includes(owner) && Reflect.get(node, key);
      if (Array.isArray(list)) lists.push(list as ASTNode[]);
    }
  });
  return lists;
}
