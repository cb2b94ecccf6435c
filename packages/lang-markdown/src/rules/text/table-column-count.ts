import * as z from "zod/mini";
import { reportMarkup } from "../../analysis/report.js";
import { touchesSiteSyntax } from "../../analysis/site-syntax.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow table rows with more cells than the header",
      why: "The extra cells are not shown. Often a `|` in the text was meant, which needs a backslash in a table, also in code.",
      bad: [
        "| Flag | Values |\n| --- | --- |\n| `--color` | `on|off` |",
        { code: "| Flag | Values |\n| --- | --- |\n| `--help` |", options: [{ checkMissingCells: true }] },
      ],
      good: ["| Flag | Values |\n| --- | --- |\n| `--color` | `on\\|off` |"],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        checkMissingCells: z.boolean().check(z.describe("Whether to report rows with fewer cells too.")),
      }),
    ]),
    defaultOptions: [{ checkMissingCells: false }],
    messages: {
      extra:
        "This row has {{count}} cells and the header has {{expected}}, so the rest is not shown. Write `\\|` for a plain `|`.",
      missing: "This row has only {{count}} of the header's {{expected}} cells.",
    },
  },
  create: (context) => ({
    table({ children: [header, ...rows] }) {
      const expected = header!.children.length;
      for (const {
        children: cells,
        range: [start, end],
      } of rows) {
        const count = cells.length;
        if (count === expected || (count < expected && !context.options[0].checkMissingCells)) continue;
        // A template's filter and a wiki link have a `|` of their own.
        if (context.languageOptions.siteSyntax && touchesSiteSyntax(context.sourceCode, [start, end])) continue;

        const extra = cells.slice(expected);
        reportMarkup(context, {
          range: [extra[0]?.range[0] ?? end - 1, end],
          messageId: count > expected ? "extra" : "missing",
          data: { count, expected },
          // An empty cell hides nothing.
          isDoubtful: count > expected && extra.every(({ children }) => children.length === 0),
        });
      }
    },
  }),
});
