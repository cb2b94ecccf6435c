import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { isDirective, isStringStatement, isTopLevelStatement, statementsOf } from "../../helpers/syntax/statements.js";
import { visitorKeys } from "../../parse/visitor-keys.js";
import { tracksReads } from "../../helpers/scopes/reactivity.js";

const Options = z.tuple([
  z.strictObject({
    allowShortCircuit: z
      .boolean()
      .check(z.describe("Whether to allow `ready && start()`, where the right side has an effect.")),
    allowTernary: z
      .boolean()
      .check(z.describe("Whether to allow `ready ? start() : stop()`, where both branches have an effect.")),
    allowTaggedTemplates: z.boolean().check(z.describe("Whether to allow a tagged template as a statement.")),
    enforceForJSX: z.boolean().check(z.describe("Whether to report a JSX element as a statement.")),
    ignoreDirectives: z
      .boolean()
      .check(
        z.describe(
          'Whether to allow directives such as `"use strict"` even when `ecmaVersion` is 3. Later versions always allow them.',
        ),
      ),
  }),
]);

/** The operations that are run for their effect: by node type, or for a unary one by operator. */
const ACTIONS = [
  ...["CallExpression", "NewExpression", "ImportExpression"],
  ...["AssignmentExpression", "UpdateExpression", "delete"],
  ...["AwaitExpression", "YieldExpression"],
  // The author says that the value is not wanted, or has the compiler test it.
  ...["void", "TSSatisfiesExpression"],
];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an expression statement that has no effect",
      why: "The value is not used, so a call, an assignment or a `return` is probably missing.",
      bad: ["user.save;", "ready && start();"],
      good: ["user.save();", "if (ready) start();"],
    },
    schema: Options,
    defaultOptions: [
      {
        allowShortCircuit: false,
        allowTernary: false,
        allowTaggedTemplates: false,
        enforceForJSX: false,
        ignoreDirectives: false,
      },
    ],
    messages: { unused: "The value of this expression is never used. Is a call or an assignment missing?" },
  },
  create(context) {
    const [options] = context.options;
    // ES3 has no directives.
    const knowsDirectives = options.ignoreDirectives || context.languageOptions.ecmaVersion > 3;
    const actions = new Set(ACTIONS);
    if (options.allowTaggedTemplates) actions.add("TaggedTemplateExpression");
    if (!options.enforceForJSX) actions.add("JSXElement").add("JSXFragment");

    /** Whether an expression ends in an action, on each of the branches that the options let it have. */
    function acts(expression: AST.Node): boolean {
      const pending = [expression];
      for (const node of pending) {
        // A node that only another parser knows gets the benefit of the doubt.
        if (actions.has(node.type === "UnaryExpression" ? node.operator : node.type) || !(node.type in visitorKeys))
          continue;
        const branches = mayBranch(node)
          ? context.sourceCode.getChildren(node).filter((child) => roleOf(child) === "passed")
          : [];
        if (branches.length === 0) return false;
        pending.push(...branches);
      }
      return true;
    }

    function mayBranch(node: AST.Node): boolean {
      if (node.type === "LogicalExpression") return options.allowShortCircuit;
      return node.type === "ConditionalExpression" ? options.allowTernary : node.type !== "SequenceExpression";
    }

    return {
      ExpressionStatement(node) {
        if (acts(node.expression) || (knowsDirectives && isDirective(node)) || tracksReads(context, node)) return;
        if (!((options.ignoreDirectives || node.parent.type === "TSModuleBlock") && isInPrologue(node)))
          context.report({ node, messageId: "unused" });
      },
    };
  },
});

function isInPrologue(statement: AST.Node): boolean {
  if (!isTopLevelStatement(statement) || !isStringStatement(statement)) return false;
  const firstOther = statementsOf(statement.parent)?.find((sibling) => !isStringStatement(sibling));
  return !firstOther || statement.range[0] < firstOther.range[0];
}
