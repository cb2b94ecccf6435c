import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { countGraphemes } from "../../helpers/text/graphemes.js";
import { isAssignedMember, type Name, nameListeners, repeatedBy, spellingOf, useOf } from "./name-uses.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require names of a minimum and a maximum length",
      why: "A single letter says nothing about a value, and a very long name is hard to read.",
      bad: ["const t = sum(prices);", { code: "const sumOfAllThePrices = 0;", options: [{ max: 12 }] }],
      good: ["const total = sum(prices);", { code: "const x = 0;", options: [{ exceptions: ["x"] }] }],
    },
    schema: z.tuple([
      z.strictObject({
        min: z.int().check(z.describe("The smallest number of characters in a name.")),
        max: z.optional(z.int()).check(z.describe("The largest number of characters in a name.")),
        exceptions: z.array(z.string()).check(z.describe("Names that may have any length.")),
        exceptionPatterns: z.array(patternOption()).check(z.describe("Patterns for names that may have any length.")),
        properties: z
          .enum(["always", "never"])
          .check(
            z.describe(
              "`always` also checks the names of properties where they are defined or assigned. `never` skips them.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ min: 2, exceptions: [], exceptionPatterns: [], properties: "always" }],
    messages: {
      tooShort: "The name `{{name}}` has fewer than {{min}} characters.",
      tooLong: "The name `{{name}}` has more than {{max}} characters.",
    },
  },
  create(context) {
    const [{ min, max = Infinity, exceptions, exceptionPatterns, properties }] = context.options;

    function hasWrongLength({ name }: Name): boolean {
      const length = countGraphemes(name);
      if (length >= min && length <= max) return false;
      return !exceptions.includes(name) && !exceptionPatterns.some((pattern) => pattern.test(name));
    }

    function isChosen(name: Name): boolean {
      const use = useOf(context.sourceCode, name);
      const repeated = use === "variable" ? repeatedBy(name) : undefined;
      // `let { a } = b` takes its name from a property. In `a.b = c`, the whole target counts.
      if (use === "property" || repeated?.kind === "key" || isAssignedMember(name.parent))
        return properties === "always";
      return (use === "variable" && !repeated) || use === "method" || use === "field";
    }

    return nameListeners(
      (name) => hasWrongLength(name) && isChosen(name),
      (name) =>
        context.report({
          node: repeatedBy(name)?.node ?? name,
          messageId: countGraphemes(name.name) < min ? "tooShort" : "tooLong",
          data: { name: spellingOf(name), min, max },
        }),
    );
  },
});
