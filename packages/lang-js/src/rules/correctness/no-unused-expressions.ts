import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isDirective, isStringStatement, isTopLevelStatement, statementsOf } from "../../helpers/syntax/statements.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";

const Options = z.tuple([
  z.strictObject({
    allowShortCircuit: z.boolean(),
    allowTernary: z.boolean(),
    allowTaggedTemplates: z.boolean(),
    enforceForJSX: z.boolean(),
    ignoreDirectives: z.boolean(),
  }),
]);

/** Expressions that are written for their value. One of an unknown kind gets the benefit of the doubt. */
const VALUES = new Set([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "BinaryExpression",
  "ClassExpression",
  "FunctionExpression",
  "Identifier",
  "Literal",
  "MemberExpression",
  "MetaProperty",
  "ObjectExpression",
  "SequenceExpression",
  "TemplateLiteral",
  "ThisExpression",
]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an expression statement that has no effect",
      why: "Its value goes nowhere, so a call, an assignment or a `return` is probably missing.",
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
    return {
      ExpressionStatement(node) {
        if (!isUnused(node.expression, options) || (knowsDirectives && isDirective(node))) return;
        if (!((options.ignoreDirectives || node.parent.type === "TSModuleBlock") && isInPrologue(node)))
          context.report({ node, messageId: "unused" });
      },
    };
  },
});

function isUnused(expression: AST.Node, options: z.infer<typeof Options>[0]): boolean {
  // As a statement, `a satisfies T` is a test for the compiler.
  if (expression.type === "TSSatisfiesExpression") return false;
  const node = unwrap(expression);
  switch (node.type) {
    case "LogicalExpression":
      return !options.allowShortCircuit || isUnused(node.right, options);
    case "ConditionalExpression":
      return !options.allowTernary || isUnused(node.consequent, options) || isUnused(node.alternate, options);
    case "TaggedTemplateExpression":
      return !options.allowTaggedTemplates;
    case "JSXElement":
    case "JSXFragment":
      return options.enforceForJSX;
    case "UnaryExpression":
      return node.operator !== "void" && node.operator !== "delete";
    default:
      return VALUES.has(node.type);
  }
}

function isInPrologue(statement: AST.Node): boolean {
  if (!isTopLevelStatement(statement) || !isStringStatement(statement)) return false;
  const firstOther = statementsOf(statement.parent)?.find((sibling) => !isStringStatement(sibling));
  return !firstOther || statement.range[0] < firstOther.range[0];
}
