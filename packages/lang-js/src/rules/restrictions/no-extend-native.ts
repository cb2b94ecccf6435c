import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isMemberAccess, memberNamed } from "../../helpers/syntax/members.js";
import { startsWithUpperCase } from "../../helpers/syntax/names.js";
import { variableOf } from "../../helpers/scopes/variables.js";
import { isBuiltInName } from "../../scope/configured-globals.js";

const DEFINERS = new Set(["defineProperty", "defineProperties"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow adding to the prototypes of built-in types",
      why: "The addition affects all other code, and may conflict with a later version of the language.",
      bad: ["Array.prototype.last = last;", 'Object.defineProperty(Array.prototype, "last", { value: last });'],
      good: ["Stack.prototype.last = last;"],
    },
    schema: z.tuple([
      z.strictObject({
        exceptions: z
          .array(z.string())
          .check(z.describe("The built-in types whose prototypes may be extended, such as `Array`.")),
      }),
    ]),
    defaultOptions: [{ exceptions: [] }],
    messages: { extended: "`{{name}}.prototype` is shared by all code. Do not add to it." },
  },
  create(context) {
    const [{ exceptions }] = context.options;

    function check(node: AST.Node, target: AST.Node): void {
      const owner = memberNamed(target, "prototype")?.object;
      if (owner?.type !== "Identifier") return;
      const { name } = owner;
      if (!startsWithUpperCase(name) || !isBuiltInName(name) || exceptions.includes(name)) return;
      if (variableOf(context.sourceCode, owner)?.scope.type !== "global") return;
      context.report({ node, messageId: "extended", data: { name } });
    }

    return {
      AssignmentExpression(node) {
        if (node.left.type === "MemberExpression") check(node, node.left.object);
      },
      CallExpression(node) {
        const [target] = node.arguments;
        if (target && isMemberAccess(node.callee, "Object", DEFINERS)) check(node, target);
      },
    };
  },
});
