import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { describeFunction, functionHeadRange, memberOf, methodOf } from "../../helpers/functions/functions.js";
import { roleOf } from "../../helpers/syntax/roles.js";

const mode = z.enum(["always", "as-needed", "never"]);

/**
 * Where a function's name comes from. It is `required` for a method, a declaration and a function that refers to
 * itself, `chosen` if it is written without such a need, and `inferred` if the place of the function gives it.
 */
type Origin = "required" | "chosen" | "inferred" | "nowhere";

const REJECTED: Record<z.output<typeof mode>, Origin[]> = {
  always: ["inferred", "nowhere"],
  "as-needed": ["nowhere"],
  never: ["chosen"],
};

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow names for function expressions",
      why: "A function without a name is hard to find from a stack trace or a profile.",
      bad: ["setTimeout(function () {});", { code: "const stop = function stop() {};", options: ["never"] }],
      good: ["setTimeout(function tick() {});", { code: "const stop = function () {};", options: ["as-needed"] }],
    },
    schema: z.tuple([
      mode.check(
        z.describe(
          "`always` requires a name. `as-needed` requires one only where JavaScript cannot infer it from a variable or a key. `never` disallows a name, unless the function refers to itself.",
        ),
      ),
      z.strictObject({
        generators: z
          .optional(mode)
          .check(z.describe("A different setting for generator functions: `always`, `as-needed` or `never`.")),
      }),
    ]),
    defaultOptions: ["always", {}],
    messages: { unnamed: "Give this {{what}} a name.", named: "Remove the name of the {{what}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const [forPlain, { generators = forPlain }] = context.options;

    function check(node: AST.FunctionExpression | AST.FunctionDeclaration): void {
      const origin = originOfName(sourceCode, node);
      if (!REJECTED[node.generator ? generators : forPlain].includes(origin)) return;
      context.report({
        range: functionHeadRange(sourceCode, node),
        messageId: node.id ? "named" : "unnamed",
        data: { what: describeFunction(node) },
      });
    }

    return { FunctionExpression: check, FunctionDeclaration: check };
  },
});

function originOfName(sourceCode: SourceCode, node: AST.FunctionExpression | AST.FunctionDeclaration): Origin {
  if (methodOf(node)) return "required";
  if (!node.id) return labelOf(node) ? "inferred" : "nowhere";
  if (node.type === "FunctionDeclaration") return "required";
  return sourceCode.getDeclaredVariables(node)[0]?.references.length ? "required" : "chosen";
}

/** The key or the variable after which the language names an anonymous function (ECMA-262, NamedEvaluation). */
function labelOf(node: AST.FunctionNode): AST.Node | undefined {
  const { parent } = node;
  if (roleOf(node) !== "assigned") return parent.type === "AccessorProperty" ? undefined : memberOf(node)?.key;
  const target = "left" in parent ? parent.left : "id" in parent ? parent.id : undefined;
  return target?.type === "Identifier" ? target : undefined;
}
