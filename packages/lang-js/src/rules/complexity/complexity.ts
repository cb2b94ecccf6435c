import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { describeFunction, functionHeadRange } from "../../helpers/functions/functions.js";
import { isLogicalAssignmentOperator } from "../../helpers/syntax/operators.js";
import { contains } from "../../helpers/text/ranges.js";
import { count, limitKeys, limitOf, settingsOf } from "./limits.js";

const DEFAULT_MAX = 20;

/** Code that runs as a whole: a function, a static block or a field's initializer. */
interface Unit {
  code: AST.Node;
  paths: number;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit the cyclomatic complexity of a function",
      why: "Each branch is one more path to understand and to test.",
      bad: [{ code: "function sign(n) { return n > 0 ? 1 : n < 0 ? -1 : 0; }", options: [2] }],
      good: [{ code: "function size(n) { return n < 0 ? -n : n; }", options: [2] }],
    },
    schema: z.tuple([
      z
        .union([
          count,
          z.strictObject({
            ...limitKeys,
            variant: z
              .optional(z.enum(["classic", "modified"]))
              .check(
                z.describe(
                  "How a `switch` counts: `classic`, the default, adds 1 for each `case`. `modified` adds 1 for the whole `switch`.",
                ),
              ),
          }),
        ])
        .check(
          z.describe(
            "The highest complexity that is allowed. A function starts at 1, and each branch, loop, `catch`, default value, logical operator and `?.` adds 1.",
          ),
        ),
    ]),
    defaultOptions: [DEFAULT_MAX],
    messages: {
      tooComplex:
        "The {{name}} has a complexity of {{paths}}, and the limit is {{max}}. Split it into smaller functions.",
    },
  },
  create(context) {
    const max = limitOf(context.options[0], DEFAULT_MAX);
    const countsSwitchOnce = settingsOf(context.options[0]).variant === "modified";
    const units: Unit[] = [];

    function enter(code: AST.Node): void {
      units.push({ code, paths: 1 });
    }

    function branch(node: AST.Node): void {
      // A field's key is visited while the field's unit is open, but does not belong to it.
      const unit = units.findLast(({ code }) => contains(code, node));
      if (unit) unit.paths++;
    }

    function leave(describe: () => [name: string, range: Range]): void {
      const { paths } = units.pop()!;
      if (paths <= max) return;
      const [name, range] = describe();
      context.report({ range, messageId: "tooComplex", data: { name, paths, max } });
    }

    function leaveFunction(node: AST.FunctionNode): void {
      leave(() => [describeFunction(node), functionHeadRange(context.sourceCode, node)]);
    }

    return {
      FunctionDeclaration: enter,
      FunctionExpression: enter,
      ArrowFunctionExpression: enter,
      StaticBlock: enter,
      PropertyDefinition({ value }) {
        if (value) enter(value);
      },
      "FunctionDeclaration:exit": leaveFunction,
      "FunctionExpression:exit": leaveFunction,
      "ArrowFunctionExpression:exit": leaveFunction,
      "StaticBlock:exit"({ range: [start] }) {
        leave(() => ["static block", [start, start + "static".length]]);
      },
      "PropertyDefinition:exit"({ value }) {
        if (value) leave(() => ["field initializer", value.range]);
      },
      AssignmentPattern: branch,
      CatchClause: branch,
      ConditionalExpression: branch,
      DoWhileStatement: branch,
      ForInStatement: branch,
      ForOfStatement: branch,
      ForStatement: branch,
      IfStatement: branch,
      LogicalExpression: branch,
      WhileStatement: branch,
      SwitchStatement(node) {
        if (countsSwitchOnce) branch(node);
      },
      SwitchCase(node) {
        if (node.test && !countsSwitchOnce) branch(node);
      },
      AssignmentExpression(node) {
        if (isLogicalAssignmentOperator(node.operator)) branch(node);
      },
      MemberExpression(node) {
        if (node.optional) branch(node);
      },
      CallExpression(node) {
        if (node.optional) branch(node);
      },
    };
  },
});
