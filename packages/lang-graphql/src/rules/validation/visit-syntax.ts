import { Kind, type ASTNode, type ASTVisitFn } from "graphql";
import { visitorKeys } from "../../syntax/visitor-keys.js";

type Parent = ASTNode | readonly ASTNode[];
type Visit = ASTVisitFn<ASTNode>;

/**
 * Calls visitors as `visit` of graphql-js does, without the state that it allocates at each node to let them edit the
 * tree. It leaves out names, which are half of all nodes, and to which no validation rule listens.
 */
export function visitSyntax(root: ASTNode, enter: Visit, leave: Visit): void {
  const path: (string | number)[] = [];
  const ancestors: Parent[] = [];

  function visitNode(node: ASTNode, key?: string | number, parent?: Parent): void {
    enter(node, key, parent, path, ancestors);
    if (parent) ancestors.push(parent);
    for (const childKey of visitorKeys[node.kind]!) {
      const child = (node as unknown as Record<string, Parent | undefined>)[childKey];
      if (!child) continue;
      path.push(childKey);
      if (!("kind" in child)) visitList(child, node);
      else if (child.kind !== Kind.NAME) visitNode(child, childKey, node);
      path.pop();
    }
    if (parent) ancestors.pop();
    leave(node, key, parent, path, ancestors);
  }

  function visitList(list: readonly ASTNode[], owner: ASTNode): void {
    ancestors.push(owner);
    for (let index = 0; index < list.length; index++) {
      path.push(index);
      visitNode(list[index]!, index, list);
      path.pop();
    }
    ancestors.pop();
  }

  visitNode(root);
}
