import type * as AST from "../../ast/index.js";
import { canBe, Kind } from "./abstract-value.js";
import { Evaluator } from "./evaluation.js";

const withoutScopes = new Evaluator({ isGlobal: () => false, seesThroughCasts: true });

/** Whether the spelling of an expression leaves open that its value is an `Error`. Any name can stand for one. */
export function canBeError(expression: AST.Node): boolean {
  return canBe(withoutScopes.evaluate(expression), Kind.error);
}
