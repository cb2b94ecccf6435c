import { getEnterLeaveForKind, type ASTNode, type ASTVisitFn, type ASTVisitor, type Kind } from "graphql";

interface Member {
  visitor: ASTVisitor;
  /** The node whose subtree it asked to skip. */
  skipped?: ASTNode;
}

interface Handler {
  member: Member;
  visit: ASTVisitFn<ASTNode>;
}

class Handlers {
  readonly #forAll: Handler[] = [];
  readonly #byKind = new Map<string, Handler[]>();

  /** A handler without a kind is for all nodes. */
  add(kind: string | undefined, handler: Handler): void {
    if (kind === undefined) for (const list of [this.#forAll, ...this.#byKind.values()]) list.push(handler);
    else if (!this.#byKind.get(kind)?.push(handler)) this.#byKind.set(kind, [...this.#forAll, handler]);
  }

  of(kind: string): readonly Handler[] {
    return this.#byKind.get(kind) ?? this.#forAll;
  }
}

/**
 * Does what `visitInParallel` does for visitors that neither edit nor stop the walk. That one pairs every visitor with
 * every kind of node up front, and tries them all at each node, which is most of the time that a small file takes.
 */
export function joinVisitors(visitors: readonly ASTVisitor[]): Record<"enter" | "leave", ASTVisitFn<ASTNode>> {
  const [entering, leaving] = [new Handlers(), new Handlers()];
  const members = visitors.map((visitor): Member => ({ visitor, skipped: undefined }));
  for (const member of members) {
    const isForAll = "enter" in member.visitor || "leave" in member.visitor;
    for (const kind of isForAll ? [undefined] : Object.keys(member.visitor)) {
      const { enter, leave } = getEnterLeaveForKind(member.visitor, kind as Kind);
      if (enter) entering.add(kind, { member, visit: enter });
      if (leave) leaving.add(kind, { member, visit: leave });
    }
  }
  let skipping = 0;

  return {
    enter(node, key, parent, path, ancestors) {
      for (const { member, visit } of entering.of(node.kind)) {
        if (member.skipped || visit.call(member.visitor, node, key, parent, path, ancestors) !== false) continue;
        member.skipped = node;
        skipping++;
      }
    },
    leave(node, key, parent, path, ancestors) {
      for (const { member, visit } of leaving.of(node.kind)) {
        if (!member.skipped) visit.call(member.visitor, node, key, parent, path, ancestors);
      }
      if (skipping === 0) return;
      for (const member of members) {
        if (member.skipped !== node) continue;
        member.skipped = undefined;
        skipping--;
      }
    },
  };
}
