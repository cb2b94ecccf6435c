/** Whether a function needs a return type: what `explicit-function-return-type` and its sibling for exports share. */
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { returnsOf } from "../../helpers/flow/returns.js";
import { functionKind, isFunction, memberOf } from "../../helpers/functions/functions.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { isTypedFromOutside } from "./expected-type.js";

export const sharedOptions = {
  allowTypedFunctionExpressions: z
    .boolean()
    .check(
      z.describe(
        "Whether to pass a function that gets its type from its place, as an argument or the value of an annotated variable does.",
      ),
    ),
  allowHigherOrderFunctions: z
    .boolean()
    .check(
      z.describe("Whether to pass a function that returns nothing but function expressions. Those are still checked."),
    ),
  allowDirectConstAssertionInArrowFunctions: z
    .boolean()
    .check(z.describe("Whether to pass an arrow function whose body is `… as const`.")),
  allowedNames: z.array(z.string()).check(z.describe("The names of functions and methods that are not checked.")),
};

type Options = z.output<z.ZodMiniObject<typeof sharedOptions>>;

export const SHARED_DEFAULTS: Options = {
  allowTypedFunctionExpressions: true,
  allowHigherOrderFunctions: true,
  allowDirectConstAssertionInArrowFunctions: true,
  allowedNames: [],
};

/** Whether a function could have a return type, has none, and shows its result in no other way that is allowed. */
export function lacksReturnType(sourceCode: SourceCode, node: AST.FunctionLike, options: Options): boolean {
  const kind = functionKind(node);
  if (node.returnType || kind === "constructor" || kind === "set") return false;
  if (options.allowHigherOrderFunctions && returnedFunctions(sourceCode, node).length > 0) return false;
  return !(options.allowDirectConstAssertionInArrowFunctions && node.body && isConstAssertion(node.body));
}

/** Whether the options pass a function as a whole, by its name or by its place. */
export function isExempt(sourceCode: SourceCode, node: AST.FunctionLike, options: Options): boolean {
  return (
    hasAllowedName(node, options) || (options.allowTypedFunctionExpressions && isTypedFromOutside(sourceCode, node))
  );
}

/** The function expressions that a function returns, if it returns nothing else. */
export function returnedFunctions(sourceCode: SourceCode, node: AST.FunctionLike): AST.FunctionNode[] {
  const results: (AST.Node | null | undefined)[] =
    node.body?.type === "BlockStatement" ? returnsOf(sourceCode, node).map(({ argument }) => argument) : [node.body];
  return results.every(isFunction) ? results : [];
}

function hasAllowedName(node: AST.FunctionLike, { allowedNames }: Options): boolean {
  const { id, parent } = node;
  const variable = parent.type === "VariableDeclarator" && parent.id.type === "Identifier" ? parent.id.name : undefined;
  const member = memberOf(node);
  return [id?.name, variable, member && staticPropertyName(member)].some((name) => name && allowedNames.includes(name));
}

function isConstAssertion(node: AST.Node): boolean {
  if (node.type === "TSSatisfiesExpression") return isConstAssertion(node.expression);
  return (
    (node.type === "TSAsExpression" || node.type === "TSTypeAssertion") &&
    referencedName(node.typeAnnotation) === "const"
  );
}
