import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { count, limitKeys, limitOf } from "./limits.js";

const DEFAULT_MAX = 4;

const KEYWORDS = new Map([
  ["DoWhileStatement", "do"],
  ["ForInStatement", "for"],
  ["ForOfStatement", "for"],
  ["ForStatement", "for"],
  ["IfStatement", "if"],
  ["SwitchStatement", "switch"],
  ["TryStatement", "try"],
  ["WhileStatement", "while"],
  ["WithStatement", "with"],
]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit how deeply statements nest",
      why: "A reader has to keep every surrounding condition in mind.",
      bad: [{ code: "for (const row of rows) { if (row) { if (row.open) show(row); } }", options: [2] }],
      good: [{ code: "for (const row of rows) { if (row?.open) show(row); }", options: [2] }],
    },
    schema: z.tuple([
      z
        .union([count, z.strictObject(limitKeys)])
        .check(z.describe("How many levels of `if`, `switch`, `try`, `with` and loops a function may have.")),
    ]),
    defaultOptions: [DEFAULT_MAX],
    messages: { tooDeep: "This statement is nested {{depth}} levels deep, and the limit is {{max}}." },
  },
  create(context) {
    const max = limitOf(context.options[0], DEFAULT_MAX);
    const depths = new Map<AST.Node, number>();

    function depthAround(node: AST.Node): number {
      for (let outer = node.parent; outer && !isFunction(outer) && outer.type !== "StaticBlock"; outer = outer.parent) {
        const depth = depths.get(outer);
        if (depth) return depth;
      }
      return 0;
    }

    function check(node: AST.Node): void {
      const isElseIf =
        node.type === "IfStatement" && node.parent.type === "IfStatement" && node.parent.alternate === node;
      const depth = depthAround(node) + (isElseIf ? 0 : 1);
      depths.set(node, depth);
      if (depth <= max || isElseIf) return;
      const [start] = node.range;
      context.report({
        range: [start, start + KEYWORDS.get(node.type)!.length],
        messageId: "tooDeep",
        data: { depth, max },
      });
    }

    return Object.fromEntries(Array.from(KEYWORDS.keys(), (type) => [type, check]));
  },
});
