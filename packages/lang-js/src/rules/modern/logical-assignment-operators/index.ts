import type { FixFunction } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { expandAssignment } from "../../../helpers/fixes/expand-assignment.js";
import { offer } from "../../../helpers/fixes/offer.js";
import { accessPathOf } from "../../../helpers/syntax/access-paths.js";
import { isLogicalAssignmentOperator } from "../../../helpers/syntax/operators.js";
import { isInWith } from "../../../helpers/syntax/statements.js";
import { hasComments } from "../../../helpers/text/comments.js";
import { asFallback, asIfStatement, asShortCircuit, type LongForm } from "./long-forms.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow `||=`, `&&=` and `??=`",
      why: "These operators name the target once and assign only when needed. Older engines do not support them.",
      bad: ['name = name || "anonymous";', "cache ?? (cache = new Map());", 'user.name = user.name || "anonymous";'],
      good: ['name ||= "anonymous";', "cache ??= new Map();"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z
        .enum(["always", "never"])
        .check(z.describe("`always` requires `a ||= b` instead of `a = a || b`. `never` disallows these operators.")),
      z.optional(
        z.strictObject({
          enforceForIfStatements: z
            .optional(z.boolean())
            .check(z.describe("With `always`, whether to also report `if (!a) a = b`.")),
        }),
      ),
    ]),
    defaultOptions: ["always"],
    messages: {
      shorten: "Write this code with `{{operator}}`.",
      expand: "Write this assignment without `{{operator}}`.",
      rewrite: "Rewrite the assignment. A getter or setter may then run more or less often.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { enforceForIfStatements = false } = {}] = context.options;

    function report(node: AST.Node, form: Omit<LongForm, "shorten">, rewrite: FixFunction): void {
      // The long form finds the target twice. So only the target itself may be a property, and only if used alike.
      const isSafe = accessorsOn(form.target) <= (form.accessesAlike ? 1 : 0);
      const fix: FixFunction = (fixer) => (hasComments(sourceCode, node) ? null : rewrite(fixer));
      context.report({
        node,
        messageId: mode === "always" ? "shorten" : "expand",
        data: { operator: `${form.operator}=` },
        ...offer({ messageId: "rewrite", fix }, { isSafe }),
      });
    }

    function forbid(node: AST.Node, form: LongForm | undefined): void {
      if (form) report(node, form, form.shorten);
    }

    if (mode === "always") {
      return {
        AssignmentExpression: (node) => forbid(node, asFallback(sourceCode, node)),
        LogicalExpression: (node) => forbid(node, asShortCircuit(sourceCode, node)),
        IfStatement: (node) => forbid(node, enforceForIfStatements ? asIfStatement(sourceCode, node) : undefined),
      };
    }
    return {
      AssignmentExpression(node) {
        if (!isLogicalAssignmentOperator(node.operator)) return;
        const form = { target: node.left, operator: node.operator.slice(0, -1), accessesAlike: false };
        report(node, form, () => expandAssignment(sourceCode, node));
      },
    };
  },
});

/** How many getters or setters a use of a target can run. */
function accessorsOn(target: AST.Node): number {
  const path = accessPathOf(target);
  return path?.hasCast === false ? path.accesses.length + Number(isInWith(target)) : Infinity;
}
