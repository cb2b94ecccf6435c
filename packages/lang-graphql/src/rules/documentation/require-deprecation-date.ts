import { Kind } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { argumentOf, headOf, isIncomplete } from "../../syntax/nodes.js";
import { removal } from "../removal.js";
import { describe } from "../wording.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a deletion date on `@deprecated`, and report a date that has passed",
      why: "Without a date, deprecated parts of a schema tend to stay forever. The date is written as DD/MM/YYYY.",
      bad: [
        "type User { login: String @deprecated }",
        'type User { id: ID, login: String @deprecated(deletionDate: "01/03/2020") }',
      ],
      good: ['type User { login: String @deprecated(deletionDate: "01/03/2999") }'],
    },
    messages: {
      missing: "Add the argument `{{argumentName}}` to say when the {{what}} will be deleted.",
      malformed: "The deletion date must be a valid date in the form DD/MM/YYYY.",
      due: "The deletion date of the {{what}}, {{date}}, has passed.",
      remove: "Remove the {{what}}.",
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        argumentName: z.string().check(z.describe("The argument of `@deprecated` that holds the date.")),
      }),
    ]),
    defaultOptions: [{ argumentName: "deletionDate" }],
  },
  create(context) {
    const [{ argumentName }] = context.options;
    return {
      Directive(node) {
        if (node.name.value !== "deprecated" || isIncomplete(node)) return;
        const what = describe(node.parent);
        const value = argumentOf(node, argumentName);
        if (!value) return context.report({ range: headOf(node), messageId: "missing", data: { what, argumentName } });

        const date = value.kind === Kind.STRING ? value.value : "";
        const time = parseDate(date);
        if (time === undefined) return context.report({ node: value, messageId: "malformed" });
        // The verdict changes with the clock, although no file does.
        if (time > Date.now()) return context.project.markUncacheable();
        const suggest = [{ messageId: "remove", data: { what }, fix: removal(node.parent) }] as const;
        context.report({ range: headOf(node.parent), messageId: "due", data: { what, date }, suggest });
      },
    };
  },
});

function parseDate(text: string): number | undefined {
  const match = /^(\d\d)\/(\d\d)\/(\d{4})$/.exec(text);
  if (!match) return undefined;
  const [, day, month, year] = match;
  const date = new Date(`${year}-${month}-${day}`);
  return date.getUTCDate() === Number(day) ? date.getTime() : undefined;
}
