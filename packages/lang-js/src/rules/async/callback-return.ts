import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { enclosingFunction, isFunction } from "../../helpers/functions/functions.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a `return` with or after the call of a callback",
      why: "Code that runs on after calling back tends to call back a second time.",
      bad: ["function done(error, callback) { if (error) { callback(error); } callback(); }"],
      good: ["function done(error, callback) { if (error) { return callback(error); } callback(); }"],
    },
    schema: z.tuple([z.array(z.string())]),
    defaultOptions: [["callback", "cb", "next"]],
    messages: { runsOn: 'Return after calling "{{name}}".' },
  },
  create(context) {
    const [names] = context.options;
    return {
      CallExpression(node) {
        let root = node.callee;
        while (root.type === "MemberExpression") root = root.object;
        if (root.type !== "Identifier") return;
        const name = context.sourceCode.getText(node.callee);
        if (names.includes(name) && runsOnAfter(node)) context.report({ node, messageId: "runsOn", data: { name } });
      },
    };
  },
});

function runsOnAfter(call: AST.CallExpression): boolean {
  let block: AST.Node = call;
  while (block.type !== "BlockStatement") {
    if (!block.parent || block.type === "ReturnStatement" || block.type === "ArrowFunctionExpression") return false;
    block = block.parent;
  }
  const last = block.body.at(-1);
  if (last?.type === "ReturnStatement") return !endsInCall(block.body.at(-2), call);
  return !(isFunction(block.parent) && endsInCall(last, call)) && enclosingFunction(call) !== undefined;
}

/** `call();` or `test && call();`. */
function endsInCall(statement: AST.Node | undefined, call: AST.CallExpression): boolean {
  if (statement?.type !== "ExpressionStatement") return false;
  const { expression } = statement;
  const isBinary = expression.type === "LogicalExpression" || expression.type === "BinaryExpression";
  return (isBinary ? expression.right : expression) === call;
}
