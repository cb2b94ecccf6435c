import { getEnterLeaveForKind, type ASTNode, type ASTVisitFn, type ASTVisitor, type Kind } from "graphql";

interface Member {
  visitor: ASTVisitor;
  /** The node whose subtree it asked to skip. */
  skipped?: ASTNode;
}

interface Handler {
  member: Member;
  enter?: ASTVisitFn<ASTNode>;
  leave?: ASTVisitFn<ASTNode>;
}

/**
 * Does what `visitInParallel` does for visitors that neither edit nor stop the walk. That one pairs every visitor with
 * every kind of node up front, and tries them all at each node, which is most of the time that a small file takes.
 */
export function joinVisitors(visitors: readonly ASTVisitor[]): Record<"enter" | "leave", ASTVisitFn<ASTNode>> {
  const forAll: Handler[] = [];
  const byKind = new Map<string, Handler[]>();
  for (const visitor of visitors) {
    const member: Member = { visitor };
    if ("enter" in visitor || "leave" in visitor) forAll.push({ member, enter: visitor.enter, leave: visitor.leave });
    else
      for (const kind of Object.keys(visitor)) {
        const { enter, leave } = getEnterLeaveForKind(visitor, kind as Kind);
        const handler = { member, enter, leave };
        if (!byKind.get(kind)?.push(handler)) byKind.set(kind, [handler]);
      }
  }
  for (const handlers of byKind.values()) handlers.push(...forAll);

  return {
    enter(node, key, parent, path, ancestors) {
      for (const { member, enter } of byKind.get(node.kind) ?? forAll) {
        if (!member.skipped && enter?.call(member.visitor, node, key, parent, path, ancestors) === false)
          member.skipped = node;
      }
    },
    leave(node, key, parent, path, ancestors) {
      for (const { member, leave } of byKind.get(node.kind) ?? forAll) {
        if (member.skipped === node) member.skipped = undefined;
        else if (!member.skipped) leave?.call(member.visitor, node, key, parent, path, ancestors);
      }
    },
  };
}
