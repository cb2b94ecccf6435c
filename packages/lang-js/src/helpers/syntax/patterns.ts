import type * as AST from "../../ast/index.js";

/** The names and members that a pattern writes to, in source order. */
export function patternTargets(pattern: AST.Node): AST.Node[] {
  switch (pattern.type) {
    case "ObjectPattern":
      return pattern.properties.flatMap((property) =>
        patternTargets(property.type === "Property" ? property.value : property),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap((element) => (element ? patternTargets(element) : []));
    case "AssignmentPattern":
      return patternTargets(pattern.left);
    case "RestElement":
      return patternTargets(pattern.argument);
    default:
      return [pattern];
  }
}

/** The whole pattern that a target is in, or the target if it stands alone. */
export function outermostPattern(target: AST.Node): AST.Node {
  for (let node = target; ;) {
    const { parent } = node;
    switch (parent?.type) {
      case "ArrayPattern":
      case "AssignmentPattern":
      case "ObjectPattern":
      case "Property":
      case "RestElement":
        node = parent;
        break;
      default:
        return node;
    }
  }
}
