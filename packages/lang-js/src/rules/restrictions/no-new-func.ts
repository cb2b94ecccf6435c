import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isGlobalReference, mentions } from "../../helpers/scopes/globals.js";
import { memberNamed } from "../../helpers/syntax/members.js";

const FORWARDERS = new Set(["apply", "bind", "call"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the `Function` constructor",
      why: "It runs a string as code, with the risks and the cost of `eval`.",
      bad: ['const readField = new Function("row", `return row.${field}`);'],
      good: ["const readField = (row) => row[field];"],
    },
    messages: { evaluates: "The `Function` constructor runs a string as code. Write an ordinary function instead." },
  },
  create(context) {
    const { sourceCode } = context;
    const check = (node: AST.CallExpression | AST.NewExpression): void => {
      const forwarder = node.type === "CallExpression" ? memberNamed(node.callee, FORWARDERS) : undefined;
      if (isGlobalReference(sourceCode, forwarder?.object ?? node.callee, "Function"))
        context.report({ node, messageId: "evaluates" });
    };
    return mentions(sourceCode, "Function") ? { CallExpression: check, NewExpression: check } : {};
  },
});
