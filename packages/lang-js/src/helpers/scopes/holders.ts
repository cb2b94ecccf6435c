/** Where in a file can a value turn up? It is followed through operators and variables, but not into calls or objects. */
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import type { Variable } from "../../scope/types.js";
import { staticPropertyName } from "../syntax/members.js";
import { roleOf } from "../syntax/roles.js";
import { foldToString } from "../values/constant-folding.js";
import { variableOf } from "./variables.js";

/** An expression that can evaluate to a value, a pattern that can take it apart, or a variable that can store it. */
export type Holder = Node | Variable;

/** The nodes that can hold what one of the sources holds, the sources included. */
export function holdersOf(sourceCode: SourceCode, sources: Holder[]): Node[] {
  if (sources.length === 0) return [];
  const holders = new Set(sources);
  // The loop also visits what it adds.
  for (const holder of holders) for (const next of successorsOf(sourceCode, holder)) holders.add(next);
  return [...holders].filter((holder) => "type" in holder);
}

/** What takes a property from a holder: `holder.name`, or `a` in `{ name: a } = holder`. */
export function takersOf(sourceCode: SourceCode, holder: Node, name: string): Holder[] {
  const takesName = (taker: Node, key: Node): boolean => (staticPropertyName(taker) ?? foldToString(key)) === name;
  if (holder.type === "ObjectPattern") {
    return holder.properties.flatMap((property) =>
      property.type === "Property" && takesName(property, property.key) ? receiversIn(sourceCode, property.value) : [],
    );
  }
  const { parent } = holder;
  return parent?.type === "MemberExpression" && parent.object === holder && takesName(parent, parent.property)
    ? [parent]
    : [];
}

/** The member accesses that can reach into the object in a variable, at any depth and through any alias. */
export function accessesInto(sourceCode: SourceCode, variable: Variable): Node[] {
  const accesses = new Set<Node>();
  const addAccessesOf = (source: Holder): void => {
    for (const holder of holdersOf(sourceCode, [source]))
      if (roleOf(holder) === "accessed") accesses.add(holder.parent!);
  };
  addAccessesOf(variable);
  // This also visits what it adds.
  accesses.forEach(addAccessesOf);
  return [...accesses];
}

function successorsOf(sourceCode: SourceCode, holder: Holder): Holder[] {
  if (!("type" in holder)) return holder.references.filter((use) => use.isRead()).map((use) => use.identifier);
  const role = roleOf(holder);
  const parent = holder.parent!;
  if (role === "passed" || role === "testedAndPassed") return [parent];
  if (role !== "assigned") return [];
  if (parent.type === "AssignmentExpression") return [parent, ...receiversIn(sourceCode, parent.left)];
  return receiversIn(sourceCode, parent.type === "VariableDeclarator" ? parent.id : parent);
}

function receiversIn(sourceCode: SourceCode, target: Node): Holder[] {
  const bare = target.type === "AssignmentPattern" ? target.left : target;
  const receiver = bare.type === "Identifier" ? variableOf(sourceCode, bare) : bare.type === "ObjectPattern" && bare;
  return receiver ? [receiver] : [];
}
