import { Kind } from "graphql";
import { hasHole } from "../../syntax/nodes.js";

import type { GraphQLDocument } from "../../syntax/document.js";

/** Whether an interpolation stands between the definitions, or is a fragment's name. */
export function maySupplyFragments({ ast, holes }: GraphQLDocument): boolean {
  return holes.some(([start]) => {
    const owner = ast.definitions.find(({ loc }) => loc!.start <= start && start < loc!.end);
    return !owner || (owner.kind === Kind.FRAGMENT_DEFINITION && hasHole(owner.name));
  });
}
