import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { editedText, removal } from "../../helpers/fixes/edits.js";
import { expandAssignment } from "../../helpers/fixes/expand-assignment.js";
import { formOf } from "../../helpers/fixes/grammar.js";
import { accessPathOf, repeatedPath } from "../../helpers/syntax/access-paths.js";
import { isLogicalAssignmentOperator, operatorRange } from "../../helpers/syntax/operators.js";
import { hasComments } from "../../helpers/text/comments.js";

/** The operators for which `a = b * a` means what `a *= b` does, apart from the order of conversions. */
const COMMUTATIVE = new Set(["*", "&", "^", "|"]);

/** An assignment that combines its target with a value, in either form. */
interface Update {
  /** That of the short form. */
  operator: string;
  /** Where the target is named. The rewrite changes how often it is evaluated. */
  mentions: AST.Node[];
  /** Gives the other form. */
  rewrite: () => Fix | null;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow the short form of an assignment, as in `a += b`",
      why: "The short form names its target once. A code base reads best with one of the two.",
      bad: ["total = total + price;"],
      good: ["total += price;"],
    },
    fixable: "code",
    schema: z.tuple([
      z.enum(["always", "never"]).check(z.describe("`always` requires `a += b`, and `never` requires `a = a + b`.")),
    ]),
    defaultOptions: ["always"],
    messages: {
      shorten: "Write this assignment with `{{operator}}`.",
      expand: "Write this assignment without `{{operator}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [asUpdate, messageId] =
      context.options[0] === "always" ? ([asLongForm, "shorten"] as const) : ([asShortForm, "expand"] as const);
    return {
      AssignmentExpression(node) {
        const update = asUpdate(sourceCode, node);
        if (!update) return;
        const { operator, mentions, rewrite } = update;
        context.report({
          node,
          messageId,
          data: { operator },
          fix: () => (mentions.every(isFoundWithoutEffect) ? rewrite() : null),
        });
      },
    };
  },
});

function asShortForm(sourceCode: SourceCode, node: AST.AssignmentExpression): Update | undefined {
  const { operator, left } = node;
  if (operator === "=" || isLogicalAssignmentOperator(operator)) return undefined;
  return { operator, mentions: [left], rewrite: () => expandAssignment(sourceCode, node) };
}

function asLongForm(sourceCode: SourceCode, node: AST.AssignmentExpression): Update | undefined {
  const { left: target, right: value } = node;
  if (node.operator !== "=" || value.type !== "BinaryExpression") return undefined;
  const operands = COMMUTATIVE.has(value.operator) ? [value.left, value.right] : [value.left];
  const repeat = operands.find((operand) => isSpelledAlike(target, operand));
  if (!repeat || ["Equality", "Relational"].includes(formOf(value))) return undefined;
  return {
    operator: `${value.operator}=`,
    mentions: [target, repeat],
    rewrite: () => (repeat === value.left ? contract(sourceCode, node, value) : null),
  };
}

/** Whether two expressions are one access path, with brackets at the same steps. */
function isSpelledAlike(target: AST.Node, operand: AST.Node): boolean {
  const path = repeatedPath(target, operand);
  return (
    path !== undefined &&
    accessPathOf(target)!.accesses.every(({ computed }, step) => computed === path.accesses[step]!.computed)
  );
}

/** Whether the place of a target is found with no getter on the way, no `toString` of a key and no `?.`. */
function isFoundWithoutEffect(target: AST.Node): boolean {
  const path = accessPathOf(target);
  return (
    path?.hasCast === false &&
    path.accesses.every((access) => access === target && (!access.computed || access.property.type === "Literal"))
  );
}

/** Turns `a = (a + b)` into `a += b`. */
function contract(sourceCode: SourceCode, node: AST.AssignmentExpression, value: AST.BinaryExpression): Fix | null {
  const edits: Fix[] = [
    { range: [operatorRange(sourceCode, node)[0], operatorRange(sourceCode, value)[1]], text: `${value.operator}=` },
    removal([value.range[1], node.range[1]]),
  ];
  if (edits.some((edit) => hasComments(sourceCode, edit))) return null;
  return { range: node.range, text: editedText(sourceCode, node.range, edits) };
}
