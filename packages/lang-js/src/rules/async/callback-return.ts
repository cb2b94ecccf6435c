import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { pathOwnerOf } from "../../helpers/flow/reachability.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { siblingStatement } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a `return` with or after the call of a callback",
      why: "Code that continues after a callback often calls it a second time.",
      bad: ["function done(error, callback) { if (error) { callback(error); } callback(); }"],
      good: ["function done(error, callback) { if (error) { return callback(error); } callback(); }"],
    },
    schema: z.tuple([
      z
        .array(z.string())
        .check(z.describe("The names that count as callbacks. A name may have dots, as in `res.send`.")),
    ]),
    defaultOptions: [["callback", "cb", "next"]],
    messages: { runsOn: "The function continues after calling `{{name}}`. Add a `return`." },
  },
  create(context) {
    const { sourceCode } = context;
    // What `load().done` refers to can change with each call, so it is not the name of a callback.
    const names = new Set(context.options[0].filter((name) => !name.includes("(")));
    return {
      CallExpression(node) {
        const name = sourceCode.getText(node.callee);
        if (!names.has(name)) return;
        const owner = pathOwnerOf(node);
        if (!isFunction(owner) || isLastAction(node, owner.body)) return;
        context.report({ node, messageId: "runsOn", data: { name } });
      },
    };
  },
});

/** Whether it is plain to see that the function with this body does nothing more after a call. */
function isLastAction(call: Node, body: Node): boolean {
  const enclosing: Node[] = [];
  for (let node: Node | null = call; node && node !== body.parent; node = node.parent) enclosing.push(node);
  if (enclosing.some((node) => roleOf(node) === "returned")) return true;

  // In `done && done();` the call is still the statement's last step.
  const statement = enclosing.find((node) => roleOf(node) !== "passed")?.parent;
  if (statement?.type !== "ExpressionStatement") return false;
  const next = siblingStatement(statement, 1);
  return next ? next.type === "ReturnStatement" : statement.parent === body;
}
