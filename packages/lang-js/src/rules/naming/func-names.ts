import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { describeFunction, functionHeadRange, memberOf } from "../../helpers/functions/functions.js";

const mode = z.enum(["always", "as-needed", "never"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow names for function expressions",
      why: "A function without a name is hard to find from a stack trace or a profile.",
      bad: ["setTimeout(function () {});", { code: "const stop = function stop() {};", options: ["never"] }],
      good: ["setTimeout(function tick() {});", { code: "const stop = function () {};", options: ["as-needed"] }],
    },
    schema: z.tuple([mode, z.strictObject({ generators: z.optional(mode) })]),
    defaultOptions: ["always", {}],
    messages: { unnamed: "Give this {{what}} a name.", named: "Leave out the name of the {{what}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const [forPlain, { generators = forPlain }] = context.options;

    function check(node: AST.FunctionExpression | AST.FunctionDeclaration): void {
      const wanted = node.generator ? generators : forPlain;
      if (wanted === "never") {
        if (!node.id || node.type === "FunctionDeclaration") return;
        if (sourceCode.getDeclaredVariables(node)[0]?.references.length) return;
      } else if (node.id || isMethod(node) || (wanted === "as-needed" && getsName(node))) return;
      context.report({
        range: functionHeadRange(sourceCode, node),
        messageId: node.id ? "named" : "unnamed",
        data: { what: describeFunction(node) },
      });
    }

    return { FunctionExpression: check, FunctionDeclaration: check };
  },
});

/** Wider than `methodOf`: as in ESLint, a function that is a method's computed key counts too. */
function isMethod({ parent }: AST.FunctionNode): boolean {
  return (
    parent.type === "MethodDefinition" || (parent.type === "Property" && (parent.method || parent.kind !== "init"))
  );
}

/** Whether the language names the function after what it is assigned to. */
function getsName(node: AST.FunctionNode): boolean {
  const { parent } = node;
  if (parent.type === "VariableDeclarator") return parent.id.type === "Identifier";
  if (parent.type === "AssignmentExpression" || parent.type === "AssignmentPattern")
    return parent.left.type === "Identifier";
  return parent.type !== "AccessorProperty" && memberOf(node) !== undefined;
}
