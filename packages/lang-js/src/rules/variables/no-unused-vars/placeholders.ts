/** A name that nothing reads can still fill a place that the code needs filled. */
import type { Node } from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { outermostPattern, patternTargets } from "../../../helpers/syntax/patterns.js";
import { isForInOrOf, statementsOf } from "../../../helpers/syntax/statements.js";
import type { Reference, Scope, Variable } from "../../../scope/types.js";
import type { Options } from "./options.js";
import { isTypeQuery, mentionsOf } from "./usage.js";

export function isPlaceholder(variable: Variable, options: Options): boolean {
  return (
    mentionsOf(variable).some((name) => name.range[0] < (dependentOf(name, variable.scope, options)?.range[0] ?? 0)) ||
    variable.references.some(isEmptinessTest)
  );
}

/**
 * The entry of a name's list whose value depends on the entries before it. A parameter gets its argument by counting
 * them, and `...rest` gets the properties that they leave.
 */
function dependentOf(name: Node, scope: Scope, { args, ignoreRestSiblings }: Options): Node | undefined {
  const entry = name.parent?.type === "Property" ? name.parent : name;
  const list = entry.parent;
  if (ignoreRestSiblings && list?.type === "ObjectPattern") {
    return list.properties.find(({ type }) => type === "RestElement");
  }
  if (args !== "after-used" || list !== scope.block || !isFunction(list)) return undefined;
  return list.params.findLast((parameter) => isNeeded(parameter, scope));
}

function isNeeded(parameter: Node, scope: Scope): boolean {
  return patternTargets(parameter).some((target) => {
    if (target.type !== "Identifier") return target.type === "TSParameterProperty";
    const variable = scope.set.get(target.name);
    return variable?.eslintUsed || variable?.references.some((reference) => !isTypeQuery(reference));
  });
}

/** `for (key in object) return true;` asks whether there is any key, and the grammar asks for a name. */
function isEmptinessTest({ identifier, writeExpr }: Reference): boolean {
  const loop = writeExpr?.parent;
  if (!isForInOrOf(loop) || outermostPattern(identifier) !== identifier) return false;
  return (statementsOf(loop.body)?.[0] ?? loop.body).type === "ReturnStatement";
}
