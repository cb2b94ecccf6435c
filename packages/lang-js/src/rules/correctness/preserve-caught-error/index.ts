import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { Identifier, Node, Property, ThrowStatement } from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { variableOf } from "../../../helpers/scopes/variables.js";
import { hasColon } from "../../../helpers/syntax/members.js";
import { addCause } from "./add-cause.js";
import { newErrorIn, type NewError } from "./new-errors.js";

const errorClass = z.pipe(
  z.union([
    z.string(),
    z.strictObject({
      name: z.string().check(z.describe("The name of the class.")),
      argumentPosition: z
        .int()
        .check(z.minimum(1))
        .check(z.describe("Which argument is the options object that has `cause`. The first argument is 1.")),
    }),
  ]),
  z.transform((entry) => (typeof entry === "string" ? { name: entry, argumentPosition: 2 } : entry)),
);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a new error thrown in a `catch` to have the caught one as its `cause`",
      why: "Without it, the message and the stack trace of the first failure are lost.",
      bad: [
        'try { load(); } catch (error) { throw new Error("No config"); }',
        { code: 'try { load(); } catch { throw new Error("No config"); }', options: [{ requireCatchParameter: true }] },
      ],
      good: ['try { load(); } catch (error) { throw new Error("No config", { cause: error }); }'],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        requireCatchParameter: z
          .boolean()
          .check(z.describe("Whether to report a `catch` without a parameter that throws a new error.")),
        errorClassNames: z
          .array(errorClass)
          .check(
            z.describe(
              "Your own error classes to check, besides the built-in ones. A string means a class that takes its options as the second argument.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ requireCatchParameter: false, errorClassNames: [] }],
    messages: {
      noCause: "This new error loses the caught error. Pass the caught error as its `cause`.",
      otherCause: "The `cause` should be the caught error, `{{name}}`.",
      noParameter: "Add a parameter to the `catch`, and pass it as the `cause` of this error.",
      destructured:
        "This `catch` destructures the error, so it cannot pass the whole error as a `cause`. Use a plain parameter.",
      shadowed: "`{{name}}` is not the caught error here, because an inner declaration shadows it.",
      setCause: "Pass `{{name}}` as the `cause`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ requireCatchParameter, errorClassNames }] = context.options;
    const custom = new Map(errorClassNames.map((entry) => [entry.name, { optionsIndex: entry.argumentPosition - 1 }]));

    function checkCause(statement: ThrowStatement, error: NewError, caught: Identifier): void {
      if (error.causes === "hidden") return;
      const { name } = caught;
      const [cause, overridden] = error.causes.toReversed();
      const value = cause?.value;
      if (value?.type === "Identifier" && value.name === name) {
        if (!variableOf(sourceCode, value)?.identifiers.includes(caught))
          context.report({ node: statement, messageId: "shadowed", data: { name } });
        return;
      }
      const fix = (fixer: Fixer): Fix | null =>
        cause ? replaceCause(fixer, cause, name) : addCause(sourceCode, fixer, error, name);
      context.report({
        node: value ?? statement,
        messageId: value ? "otherCause" : "noCause",
        data: { name },
        suggest: overridden ? [] : [{ messageId: "setCause", data: { name }, fix }],
      });
    }

    return {
      CatchClause(clause) {
        const { param } = clause;
        if (!param && !requireCatchParameter) return;
        for (const statement of throwsIn(sourceCode, clause.body)) {
          const error = newErrorIn(sourceCode, statement.argument, custom);
          if (!error) continue;
          if (param?.type === "Identifier") checkCause(statement, error, param);
          else context.report({ node: param ? clause : statement, messageId: param ? "destructured" : "noParameter" });
        }
      },
    };
  },
});

/** The `throw` statements that a block runs itself. Functions, classes and inner `catch` clauses are not entered. */
function throwsIn(sourceCode: SourceCode, block: Node): ThrowStatement[] {
  const found: ThrowStatement[] = [];
  const pending = [block];
  for (const node of pending) {
    if (node.type === "ThrowStatement") found.push(node);
    else if (node.type.endsWith("Statement") || node.type === "SwitchCase")
      for (const child of sourceCode.getChildren(node)) pending.push(child);
  }
  return found;
}

function replaceCause(fixer: Fixer, cause: Property, name: string): Fix {
  return hasColon(cause) ? fixer.replaceText(cause.value, name) : fixer.replaceText(cause, `cause: ${name}`);
}
