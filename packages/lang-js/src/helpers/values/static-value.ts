import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import type { Variable } from "../../scope/types.js";
import { isGlobalReference } from "../scopes/globals.js";
import { accessesInto } from "../scopes/holders.js";
import { constantInitializerOf, variableOf } from "../scopes/variables.js";
import { memberNamed } from "../syntax/members.js";
import { isWriting, roleOf } from "../syntax/roles.js";
import { outermostWrapper } from "../syntax/wrappers.js";
import { fold, foldToString, type Folded, type Names } from "./constant-folding.js";
import { MUTATING_METHODS } from "./pure-functions.js";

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
      const initializer = variable && !constants.has(variable) && constantInitializerOf(variable);
      if (initializer) {
        // Unknown while it is being worked out, which ends a cycle.
        constants.set(variable, undefined);
        const result = fold(initializer, names);
        if (typeof result?.value !== "object" || accessesInto(sourceCode, variable).every(leavesIntact))
          constants.set(variable, result);
      }
      return constants.get(variable);
    },
  };
  return names;
}

/** Whether an access only looks at its object. What a function does with its argument is not seen. */
function leavesIntact(access: AST.Node): boolean {
  const role = roleOf(outermostWrapper(access));
  return role === "called" ? !memberNamed(access, MUTATING_METHODS) : role !== "deleted" && !isWriting(role);
}
