import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { hasComments } from "../../../helpers/text/comments.js";
import { isSameReference } from "../../../helpers/syntax/members.js";
import { isLogicalAssignmentOperator } from "../../../helpers/syntax/operators.js";
import { isParenthesized } from "../../../helpers/text/parentheses.js";
import { unwrap } from "../../../helpers/syntax/wrappers.js";
import { guardOf, isReference } from "./guards.js";
import { dropRepeatedTarget, replaceIf, replaceLogical, spellOut } from "./rewrites.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow `||=`, `&&=` and `??=`",
      why: "They name their target once and assign only when needed, but older engines lack them.",
      bad: ['name = name || "anonymous";', "cache ?? (cache = new Map());"],
      good: ['name ||= "anonymous";', "cache ??= new Map();"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.enum(["always", "never"]),
      z.optional(z.strictObject({ enforceForIfStatements: z.optional(z.boolean()) })),
    ]),
    defaultOptions: ["always"],
    messages: {
      shorten: 'This can be written with "{{operator}}".',
      expand: 'Write this assignment without "{{operator}}".',
      rewrite: "Rewrite it. A getter or setter may then run more or less often.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { enforceForIfStatements = false } = {}] = context.options;

    const report = (
      node: AST.Node,
      operator: string,
      isSafe: boolean,
      rewrite: (fixer: Fixer) => Fix | Fix[] | null,
    ): void => {
      const fix: typeof rewrite = (fixer) => (hasComments(sourceCode, node) ? null : rewrite(fixer));
      const problem = { node, messageId: mode === "always" ? "shorten" : "expand", data: { operator } } as const;
      context.report(isSafe ? { ...problem, fix } : { ...problem, suggest: [{ messageId: "rewrite", fix }] });
    };

    if (mode === "never") {
      return {
        AssignmentExpression(node) {
          if (isLogicalAssignmentOperator(node.operator))
            report(node, node.operator, isVariable(node.left), (fixer) => spellOut(sourceCode, fixer, node));
        },
      };
    }
    return {
      AssignmentExpression(node) {
        if (node.operator !== "=" || node.right.type !== "LogicalExpression") return;
        const first = firstOperation(sourceCode, node.right);
        if (isSameReference(node.left, first.left, { withoutCasts: true }))
          report(node, `${first.operator}=`, isVariable(node.left), (fixer) =>
            dropRepeatedTarget(sourceCode, fixer, node, first),
          );
      },
      LogicalExpression(node) {
        const { left, right, operator } = node;
        if (assignsTo(right, left))
          report(node, `${operator}=`, readsAtMostOneProperty(left), (fixer) =>
            replaceLogical(sourceCode, fixer, node, right),
          );
      },
      IfStatement(node) {
        if (!enforceForIfStatements || node.alternate) return;
        const { consequent, test } = node;
        const body =
          consequent.type === "BlockStatement" && consequent.body.length === 1 ? consequent.body[0]! : consequent;
        if (body.type !== "ExpressionStatement") return;
        const assignment = body.expression;
        const guard = guardOf(sourceCode, test);
        if (!guard || !assignsTo(assignment, guard.tested)) return;
        // Two comparisons read the target twice.
        const isSafe =
          test.type === "LogicalExpression"
            ? isVariable(guard.tested)
            : guard.tested.type === "Identifier" || readsAtMostOneProperty(guard.tested);
        report(node, `${guard.operator}=`, isSafe, (fixer) =>
          replaceIf(sourceCode, fixer, node, assignment, guard.operator),
        );
      },
    };
  },
});

function assignsTo(node: AST.Node, target: AST.Node): node is AST.AssignmentExpression {
  return (
    node.type === "AssignmentExpression" &&
    node.operator === "=" &&
    isReference(target) &&
    isSameReference(target, node.left, { withoutCasts: true })
  );
}

/** `a || b` in `a || b || c`. */
function firstOperation(sourceCode: SourceCode, node: AST.LogicalExpression): AST.LogicalExpression {
  while (
    node.left.type === "LogicalExpression" &&
    node.left.operator === node.operator &&
    !isParenthesized(sourceCode, node.left)
  )
    node = node.left;
  return node;
}

/** A name that cannot be a property with a getter or a setter, as one in `with` can. */
function isVariable(node: AST.Node): boolean {
  if (node.type !== "Identifier") return false;
  for (let inner: AST.Node = node; inner.parent; inner = inner.parent) {
    if (inner.parent.type === "WithStatement" && inner.parent.body === inner) return false;
  }
  return true;
}

function readsAtMostOneProperty(node: AST.Node): boolean {
  if (node.type !== "MemberExpression") return true;
  const { object, property } = node;
  const isPlainObject = object.type === "ThisExpression" || object.type === "Super" || isVariable(object);
  return isPlainObject && unwrap(property).type !== "MemberExpression";
}
