import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isCallee } from "../../helpers/functions/functions.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { continuesExpression } from "../../helpers/fixes/semicolons.js";
import { isInStatementList, siblingStatement } from "../../helpers/syntax/statements.js";
import { isDeclared } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `console.log` and the other methods of `console`",
      why: "Output that was added for debugging is easily shipped to users.",
      bad: ["console.log(order);"],
      good: ["logger.info(order);", { code: "console.error(reason);", options: [{ allow: ["error"] }] }],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allow: z.array(z.string()).check(z.describe("The methods to allow, such as `warn` and `error`.")),
      }),
    ]),
    defaultOptions: [{ allow: [] }],
    messages: { used: "Remove this `{{member}}` {{use}}, or use the project's logger.", remove: "Remove this call." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allow }] = context.options;
    return {
      MemberExpression(node) {
        if (!isIdentifierNamed(node.object, "console")) return;
        const name = staticPropertyName(node);
        if ((name && allow.includes(name)) || isDeclared(sourceCode, "console", node)) return;
        const statement = removableStatement(sourceCode, node);
        context.report({
          node,
          messageId: "used",
          data: { member: name ? `console.${name}` : "console", use: isCallee(node) ? "call" : "reference" },
          suggest: statement && [{ messageId: "remove", fix: (fixer) => fixer.remove(statement) }],
        });
      },
    };
  },
});

function removableStatement(sourceCode: SourceCode, member: AST.MemberExpression): AST.Node | undefined {
  const call = member.parent;
  if (call.type !== "CallExpression" || call.callee !== member) return undefined;
  const statement = call.parent;
  if (statement.type !== "ExpressionStatement" || !isInStatementList(statement)) return undefined;
  const previous = siblingStatement(statement, -1);
  const next = siblingStatement(statement, 1);
  const joinsNeighbours =
    previous && next && continuesExpression(sourceCode.getText(next)) && sourceCode.text[previous.range[1] - 1] !== ";";
  return joinsNeighbours ? undefined : statement;
}
