import * as z from "zod/mini";
import type { Identifier, Node, NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { referenceOf } from "../../helpers/scopes/variables.js";
import { writeTestFor } from "../../helpers/scopes/writes.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
import type { Variable } from "../../scope/types.js";

/** What a loop does to a part of its test. */
interface Verdict {
  /** Whether the value can differ from one pass to the next. */
  varies: boolean;
  /** The variables in it that make a condition which never changes. */
  stuck: Identifier[];
}

const VARYING: Verdict = { varies: true, stuck: [] };
const CONSTANT: Verdict = { varies: false, stuck: [] };

/** The expressions whose value depends on their operands alone. Any other can run code or read an object. */
const SELF_CONTAINED = new Set<Node["type"]>([
  "AssignmentExpression",
  "BinaryExpression",
  "ConditionalExpression",
  "Literal",
  "LogicalExpression",
  "SequenceExpression",
  "TemplateElement",
  "TemplateLiteral",
  "ThisExpression",
  "UnaryExpression",
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a loop condition that the loop never changes",
      why: "Such a loop either never runs or never ends.",
      bad: ["let node = first;\nwhile (node) visit(node);"],
      good: ["let node = first;\nwhile (node) node = node.next;"],
    },
    schema: z.tuple([
      z.strictObject({
        checkConditionalExpressions: z
          .boolean()
          .check(
            z.describe(
              "Whether to check each part of `a ? b : c` separately. If `false`, it is enough that one part changes.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ checkConditionalExpressions: false }],
    messages: { unchanged: "The loop's condition tests `{{name}}`, but nothing in the loop changes it." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ checkConditionalExpressions }] = context.options;

    function judge(expression: Node, isWritten: (variable: Variable) => boolean): Verdict {
      const node = unwrap(expression);
      if (node.type === "Identifier") {
        const variable = referenceOf(sourceCode, node)?.resolved;
        if (!variable) return CONSTANT;
        return isWritten(variable) ? VARYING : { varies: false, stuck: [node] };
      }
      if (!SELF_CONTAINED.has(node.type)) return VARYING;
      // `index < limit` is fine with a fixed limit, whereas each side of `a && b` is a condition of its own.
      const isOneCondition =
        node.type === "BinaryExpression" || (node.type === "ConditionalExpression" && !checkConditionalExpressions);
      const whole: Verdict = { varies: false, stuck: [] };
      for (const child of sourceCode.getChildren(node)) {
        const { varies, stuck } = judge(child, isWritten);
        if (varies && isOneCondition) return VARYING;
        whole.varies ||= varies;
        whole.stuck.push(...stuck);
      }
      return whole;
    }

    function check({ type, test, range }: NodeOfType<"WhileStatement" | "DoWhileStatement" | "ForStatement">): void {
      if (!test) return;
      // What comes before the test of a `for` loop runs only once.
      const isWritten = writeTestFor(sourceCode, type === "ForStatement" ? [test.range[0], range[1]] : range);
      for (const node of judge(test, isWritten).stuck)
        context.report({ node, messageId: "unchanged", data: { name: node.name } });
    }

    return { WhileStatement: check, DoWhileStatement: check, ForStatement: check };
  },
});
