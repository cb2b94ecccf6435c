import type * as AST from "../../ast/index.js";

/** A place that is given a value as a whole. */
export interface Destination {
  /** The declarator, assignment, property or class field. */
  site: AST.Node;
  /** What names the place: `a` in `a = …`, `b.a = …`, `b[a] = …` and `{ a: … }`. It may be a pattern. */
  name: AST.Node;
  /** A `"computed"` property has its name in brackets. */
  kind: "variable" | "property" | "computed";
}

/** Where an expression is put by the node right around it. */
export function destinationOf(value: AST.Node): Destination | undefined {
  const site = value.parent!;
  if ((site.type === "Property" || site.type === "PropertyDefinition") && site.value === value)
    return { site, name: site.key, kind: site.computed ? "computed" : "property" };
  const isAssigned = site.type === "AssignmentExpression" && site.right === value;
  const target = isAssigned ? site.left : site.type === "VariableDeclarator" && site.id;
  if (!target) return undefined;
  if (target.type !== "MemberExpression") return { site, name: target, kind: "variable" };
  return { site, name: target.property, kind: target.computed ? "computed" : "property" };
}
