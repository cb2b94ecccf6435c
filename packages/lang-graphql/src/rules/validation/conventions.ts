import { Kind, type ASTNode } from "graphql";
import type { GraphQLServices } from "../../analysis/services.js";
import { scopeOf } from "../../analysis/siblings.js";
import { documentOf } from "../../syntax/document.js";
import { findNamed, parentOf } from "../../syntax/nodes.js";

/** Whether a node is for the client alone, which takes it out of the operation before the server sees it. */
export function staysInClient({ knownDirectives }: GraphQLServices, start: ASTNode): boolean {
  if (start.kind === Kind.FIELD && start.name.value === "__id" && knownDirectives.hasSet("relay")) return true;
  for (let node: ASTNode | undefined = start; node; node = parentOf(node)) {
    // A schema may define Relay's `@arguments` to calm an editor, but cannot list the arguments that it takes.
    if (node !== start && node.kind === Kind.DIRECTIVE && node.name.value.startsWith("argument")) {
      if (knownDirectives.has(node.name.value)) return true;
    }
    for (const name of ["client", "rest"]) if (hasDirective(node, name) && knownDirectives.has(name)) return true;
  }
  return false;
}

/** Whether a node has a directive of the client's, which then completes it: with an argument, or with selections. */
export function isCompletedBy(name: string, { knownDirectives }: GraphQLServices, node: ASTNode): boolean {
  return hasDirective(node, name) && knownDirectives.has(name);
}

/** Whether a field takes an argument of its fragment, whose value each spread chooses. */
export function takesFragmentArgument(field: ASTNode): boolean {
  const { start, end } = field.loc!;
  const owner = documentOf(field)?.ast.definitions.find(({ loc }) => loc!.start <= start && end <= loc!.end);
  if (owner?.kind !== Kind.FRAGMENT_DEFINITION || field.kind !== Kind.FIELD) return false;
  const head = field.selectionSet?.loc!.start ?? end;
  const uses = [...scopeOf(owner).set.values()].flatMap(({ references }) => references);
  return uses.some(({ loc }) => start <= loc!.start && loc!.end <= head);
}

function hasDirective(node: ASTNode, name: string): boolean {
  return "directives" in node && findNamed(node.directives, name) !== undefined;
}
