import { nearestSpelling } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule, described } from "../../define-rule.js";
import { exportsBehind } from "../../modules/exported-names.js";
import { loadsOf } from "../../modules/loads.js";

const files = { "prices.js": "export const total = 0;" };

export default defineRule({
  meta: {
    type: "problem",
    reads: "links",
    docs: {
      description: "Require named imports to be exported by their module",
      why: "A name that the module does not export is a syntax error when the program starts, or `undefined` after bundling.",
      bad: [{ code: 'import { totals } from "./prices.js";', files }],
      good: [{ code: 'import { total } from "./prices.js";', files }],
    },
    schema: z.tuple([
      z.strictObject({ commonjs: described(z.boolean(), "Also checks the names that are taken from `require()`.") }),
    ]),
    defaultOptions: [{ commonjs: false }],
    messages: {
      missing: "`{{specifier}}` does not export `{{name}}`.",
      misspelt: "`{{specifier}}` does not export `{{name}}`. Did you mean `{{nearest}}`?",
    },
  },
  create(context) {
    const [{ commonjs }] = context.options;
    for (const link of loadsOf(context)) {
      if (link.isType || !(link.kind === "import" || (link.kind === "require" && commonjs))) continue;
      // A default import has a rule of its own.
      const wanted = link.names.filter(
        ({ name, isType, isMember, offeredAs }) =>
          name !== "*" && !isType && !isMember && (name !== "default" || offeredAs),
      );
      if (wanted.length === 0) continue;
      const { names, isOpen } = exportsBehind(context.project, link);
      for (const { name, range } of isOpen ? [] : wanted.filter((each) => !names.has(each.name))) {
        const nearest = nearestSpelling(name, [...names.keys()]);
        context.report({
          range,
          messageId: nearest ? "misspelt" : "missing",
          data: { specifier: link.specifier, name, nearest },
        });
      }
    }
    return {};
  },
});
