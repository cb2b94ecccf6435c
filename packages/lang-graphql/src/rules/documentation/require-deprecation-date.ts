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
      description: "Require a deletion date on `@deprecated`, and report it once it has passed",
      why: "What is deprecated without a date tends to stay for ever. The date is written DD/MM/YYYY.",
      bad: [
        "type User { login: String @deprecated }",
        'type User { id: ID, login: String @deprecated(deletionDate: "01/03/2020") }',
      ],
      good: ['type User { login: String @deprecated(deletionDate: "01/03/2999") }'],
    },
    messages: {
      missing: 'Say when the {{what}} will be deleted, with the argument "{{argumentName}}".',
      malformed: "The deletion date must be a day of the calendar, written DD/MM/YYYY.",
      due: "The {{what}} was to be deleted on {{date}}.",
      remove: "Remove the {{what}}.",
    },
    hasSuggestions: true,
    schema: z.tuple([z.strictObject({ argumentName: z.string() })]),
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
