import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require optional parameters to come last",
      why: "A caller can only leave out the last arguments, and has to pass `undefined` for any other.",
      bad: ["function connect(port = 80, host) {}"],
      good: ["function connect(host, port = 80) {}"],
    },
    messages: { notLast: "Move this optional parameter after the required ones." },
  },
  create(context) {
    function check({ params }: AST.FunctionNode): void {
      const lastRequired = params.findLastIndex(isRequired);
      for (let index = 0; index < lastRequired; index++) {
        const node = params[index]!;
        if (!isRequired(node)) context.report({ node, messageId: "notLast" });
      }
    }
    return { FunctionDeclaration: check, FunctionExpression: check, ArrowFunctionExpression: check };
  },
});

function isRequired(parameter: AST.Parameter): boolean {
  const node = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
  return node.type !== "AssignmentPattern" && node.type !== "RestElement" && !node.optional;
}
