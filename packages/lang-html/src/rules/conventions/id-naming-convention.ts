import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";

const STYLES = {
  camelCase: /^[a-z][a-zA-Z\d]*$/,
  PascalCase: /^[A-Z][a-zA-Z\d]*$/,
  snake_case: /^[a-z][a-z\d]*(?:_[a-z\d]+)*$/,
  "kebab-case": /^[a-z][a-z\d]*(?:-[a-z\d]+)*$/,
};

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require ids to follow one naming convention",
      why: "Ids are then easy to guess and to search for.",
      bad: [{ code: '<nav id="mainMenu"></nav>', options: ["kebab-case"] }],
      good: [{ code: '<nav id="main-menu"></nav>', options: ["kebab-case"] }],
    },
    schema: z
      .tuple([
        z
          .enum(["camelCase", "snake_case", "PascalCase", "kebab-case", "regex"])
          .check(
            z.describe(
              "The convention: `camelCase`, `snake_case`, `PascalCase` or `kebab-case`. With `regex`, ids must match `pattern`.",
            ),
          ),
        z
          .strictObject({
            pattern: z
              .optional(z.string())
              .check(z.describe("The regular expression that ids must match, if the first option is `regex`.")),
            flags: z.optional(z.string()).check(z.describe("The flags of that regular expression, such as `i`.")),
          })
          .check(z.refine(compiles, "The pattern and flags are not a valid regular expression.")),
      ])
      .check(
        z.refine(
          ([style, { pattern }]) => style !== "regex" || pattern !== undefined,
          'With "regex", the second option needs a "pattern".',
        ),
      ),
    defaultOptions: ["snake_case", {}],
    messages: { mismatch: "The id `{{id}}` does not match {{convention}}." },
  },
  create(context) {
    const [style, { pattern: source = "", flags = "" }] = context.options;
    // With these flags, a test would start where the last one ended.
    const pattern = style === "regex" ? new RegExp(source, flags.replace(/[gy]/g, "")) : STYLES[style];
    const convention = style === "regex" ? String(pattern) : style;
    return {
      Attribute(node) {
        if (node.name !== "id" || !node.valueRange || node.hasDynamicValue || pattern.test(node.value)) return;
        context.report({ node, messageId: "mismatch", data: { id: node.value, convention } });
      },
    };
  },
});

function compiles({ pattern = "", flags }: { pattern?: string; flags?: string }): boolean {
  try {
    new RegExp(pattern, flags);
    return true;
  } catch {
    return false;
  }
}
