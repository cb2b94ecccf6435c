import type { ClassElement, Node, PrivateIdentifier } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";

/** What a variable is to an identifier, a private name is to a `#name`. Its scope is the body of one class. */
export interface PrivateName {
  name: string;
  /** One member, or a getter and a setter. */
  declarations: (ClassElement & { key: Node })[];
  /** The `a.#name` and `#name in a` expressions that refer to it. */
  uses: Node[];
}

/** All private names of a file. */
export function privateNamesOf(sourceCode: SourceCode): PrivateName[] {
  const scopes = new Map<Node, Map<string, PrivateName>>();
  const references: PrivateIdentifier[] = [];
  for (const identifier of sourceCode.getNodesOfType("PrivateIdentifier")) {
    const { name, parent } = identifier;
    const body = parent.parent!;
    if (body.type !== "ClassBody") {
      references.push(identifier);
      continue;
    }
    const scope = scopes.get(body) ?? new Map<string, PrivateName>();
    const declarations = [...(scope.get(name)?.declarations ?? []), parent as PrivateName["declarations"][number]];
    scopes.set(body, scope.set(name, { name, declarations, uses: [] }));
  }

  for (const { name, parent } of references) {
    let node: Node | null = parent;
    while (node && !scopes.get(node)?.has(name)) node = node.parent;
    if (node) scopes.get(node)!.get(name)!.uses.push(parent);
  }
  return [...scopes.values()].flatMap((scope) => [...scope.values()]);
}
