import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import type { Variable } from "../../scope/types.js";
import { isCallee } from "../functions/functions.js";
import { isGlobalReference } from "../scopes/globals.js";
import { constantInitializerOf, variableOf } from "../scopes/variables.js";
import { isChanged } from "../syntax/assignments.js";
import { memberNamed } from "../syntax/members.js";
import { accessesFrom, type Role } from "../syntax/roles.js";
import { fold, foldToString, type Folded, type Names } from "./constant-folding.js";
import { MUTATING_METHODS } from "./pure-functions.js";

/** The value properties of the global object, which no code can change. */
const GLOBAL_VALUES: Record<string, unknown> = { Infinity, NaN, undefined };

/** The roles in which the parent's value can be the child's object or a part of it. */
const SAME_OBJECT = new Set<Role>(["accessed", "passed", "testedAndPassed"]);

/** The value that an expression always gives, if that can be told. It follows constants and pure built-in calls. */
export function staticValueOf(sourceCode: SourceCode, expression: AST.Node): Folded {
  return fold(expression, sourceCode.memo(namesIn));
}

/** An expression's static value as a string, if it is a primitive. */
export function staticStringOf(sourceCode: SourceCode, expression: AST.Node): string | undefined {
  return foldToString(expression, sourceCode.memo(namesIn));
}

function namesIn(sourceCode: SourceCode): Names {
  const constants = new Map<Variable | undefined, Folded>();
  const names: Names = {
    isGlobal: (identifier) => isGlobalReference(sourceCode, identifier),
    valueOf(identifier) {
      const variable = variableOf(sourceCode, identifier);
      if (variable && !constants.has(variable)) {
        // Unknown while it is being worked out, which ends a cycle.
        constants.set(variable, undefined);
        constants.set(variable, lastingValueOf(variable, names));
      }
      return constants.get(variable);
    },
  };
  return names;
}

/** The value that a variable has from its definition on. */
function lastingValueOf(variable: Variable, names: Names): Folded {
  const { name, scope, defs } = variable;
  if (scope.type === "global" && defs.length === 0)
    return Object.hasOwn(GLOBAL_VALUES, name) ? { value: GLOBAL_VALUES[name] } : undefined;
  const initializer = constantInitializerOf(variable);
  const initial = initializer && fold(initializer, names);
  if (typeof initial?.value !== "object") return initial;
  // This finds `a.b = c`, `delete a.b` and `a.push(b)`, but not what a function does with its argument.
  const accesses = variable.references.flatMap(({ identifier }) => accessesFrom(identifier, SAME_OBJECT));
  return accesses.some((access) => isChanged(access) || isMutatingCall(access)) ? undefined : initial;
}

function isMutatingCall(access: AST.MemberExpression): boolean {
  return isCallee(access) && memberNamed(access, MUTATING_METHODS) !== undefined;
}
