import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { reportEmptyBraces } from "../../helpers/fixes/empty-braces.js";
import { methodOf } from "../../helpers/functions/functions.js";
import { statementsOf } from "../../helpers/syntax/statements.js";

export const kind = z.enum([
  "functions",
  "arrowFunctions",
  "generatorFunctions",
  "asyncFunctions",
  "methods",
  "generatorMethods",
  "asyncMethods",
  "getters",
  "setters",
  "constructors",
  "privateConstructors",
  "protectedConstructors",
  "decoratedFunctions",
  "overrideMethods",
]);
type Kind = z.output<typeof kind>;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require code or a comment in the body of each function",
      why: "A reader cannot tell whether the body was forgotten, and `() => {}` looks as if it returned an object.",
      bad: ["function onClose() {}", "rows.map(() => {});"],
      good: [
        "function onClose() { /* nothing to release */ }",
        { code: "const ignore = () => {};", options: [{ allow: ["arrowFunctions"] }] },
      ],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allow: z
          .array(kind)
          .check(
            z.describe(
              "The kinds of function that may be empty. `functions` and `methods` mean only the plain ones, which are not async and not generators. `decoratedFunctions` means methods that have a decorator.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ allow: [] }],
    messages: {
      empty: "This function is empty. Add code, or a comment that says why it is empty.",
      addComment: "Add a comment.",
    },
  },
  create(context) {
    const [{ allow }] = context.options;

    function check(node: AST.FunctionNode): void {
      if (statementsOf(node.body)?.length !== 0 || node.params.some(({ type }) => type === "TSParameterProperty"))
        return;
      if (!kindsOf(node).some((name) => allow.includes(name))) reportEmptyBraces(context, node.body);
    }

    return { FunctionDeclaration: check, FunctionExpression: check, ArrowFunctionExpression: check };
  },
});

/** Each entry of `allow` that covers a function. */
function kindsOf(node: AST.FunctionNode): Kind[] {
  if (node.type === "ArrowFunctionExpression") return ["arrowFunctions"];
  const method = methodOf(node);
  if (!method) return [node.generator ? "generatorFunctions" : node.async ? "asyncFunctions" : "functions"];
  if (method.kind === "constructor") {
    const { accessibility } = method;
    return accessibility && accessibility !== "public"
      ? ["constructors", `${accessibility}Constructors`]
      : ["constructors"];
  }
  const plain = node.generator ? "generatorMethods" : node.async ? "asyncMethods" : "methods";
  const kinds: Kind[] = [method.kind === "get" || method.kind === "set" ? `${method.kind}ters` : plain];
  if (method.type === "MethodDefinition" && method.decorators?.length) kinds.push("decoratedFunctions");
  if (method.type === "MethodDefinition" && method.override) kinds.push("overrideMethods");
  return kinds;
}
