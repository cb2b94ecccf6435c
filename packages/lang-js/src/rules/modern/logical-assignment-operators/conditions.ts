/** Finds which logical assignment a condition amounts to, by the values of the target that pass it. */
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isGlobalReference } from "../../../helpers/scopes/globals.js";
import { repeatedPath } from "../../../helpers/syntax/access-paths.js";
import { isNullLiteral, isNumberLiteral } from "../../../helpers/syntax/literals.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { ANY, FALSY, Kind, NULLISH, TRUTHY } from "../../../helpers/values/abstract-value.js";

/** By the kinds of value that each operator overwrites. */
const OPERATORS = new Map<number | undefined, AST.LogicalOperator>([
  [TRUTHY, "&&"],
  [FALSY, "||"],
  [NULLISH, "??"],
]);

/** The operator that assigns to a target just when a condition holds. */
export function operatorFor(
  sourceCode: SourceCode,
  condition: AST.Node,
  target: AST.Node,
): AST.LogicalOperator | undefined {
  /** Undefined if the test depends on anything but the target. */
  function valuesPassing(test: AST.Node): number | undefined {
    if (reads(test, target)) return TRUTHY;
    switch (test.type) {
      case "UnaryExpression": {
        const failing = test.operator === "!" ? valuesPassing(test.argument) : undefined;
        return failing && ANY ^ failing;
      }
      case "CallExpression": {
        const isCast = test.arguments.length === 1 && isGlobalReference(sourceCode, test.callee, "Boolean");
        return isCast ? valuesPassing(test.arguments[0]!) : undefined;
      }
      case "BinaryExpression": {
        const other = reads(test.left, target) ? test.right : reads(test.right, target) ? test.left : undefined;
        const value = other && nullishValueOf(sourceCode, other);
        if (test.operator === "==") return value && NULLISH;
        return test.operator === "===" ? value : undefined;
      }
      case "LogicalExpression": {
        const right = test.operator === "||" ? valuesPassing(test.right) : undefined;
        const left = right && valuesPassing(test.left);
        // Tests that overlap are likely to be a slip, which the short form would hide.
        return left && (left & right) === 0 ? left | right : undefined;
      }
      default:
        return undefined;
    }
  }
  return OPERATORS.get(valuesPassing(condition));
}

/** Whether a test reads a target. `a?.b` does not read `a.b`: it can also stand for a missing `a`. */
export function reads(test: AST.Node, target: AST.Node): boolean {
  return test.type !== "ChainExpression" && repeatedPath(target, test) !== undefined;
}

function nullishValueOf(sourceCode: SourceCode, node: AST.Node): number | undefined {
  if (isNullLiteral(node)) return Kind.null;
  const isUndefined = isUnary(node, "void")
    ? isNumberLiteral(node.argument) && node.argument.value === 0
    : isGlobalReference(sourceCode, node, "undefined");
  return isUndefined ? Kind.undefined : undefined;
}
