import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { decodeFragment, fragmentTest } from "../../analysis/anchors.js";
import { keyOf, usedKeysOf } from "../../analysis/labels.js";
import { reportMarkup } from "../../analysis/report.js";
import { defineRule } from "../../define-rule.js";
import type { Definition, Link } from "../../syntax/ast.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow links to a place that the document does not have",
      why: "A link to `#name` stops working, without any error, when its heading is renamed or removed.",
      bad: ["## First steps\n\nSee [setup](#setup)."],
      good: ["## First steps\n\nSee [setup](#first-steps).", "## First steps {#setup}\n\nSee [setup](#setup)."],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        ignoreCase: z.boolean().check(z.describe("Whether a fragment matches an anchor in any case.")),
        allowPattern: patternOption().check(
          z.describe("Matches the fragments that need no anchor, without their `#`. An empty pattern matches none."),
        ),
      }),
    ]),
    defaultOptions: [{ ignoreCase: true, allowPattern: "" }],
    messages: { missing: "No heading or `id` in this document has the anchor `{{url}}`." },
  },
  create(context) {
    const [{ ignoreCase, allowPattern }] = context.options;
    const { siteSyntax = false } = context.languageOptions;
    let exists: ((fragment: string) => boolean) | undefined;

    function check(node: Link | Definition): void {
      const { url, range } = node;
      if (!url.startsWith("#")) return;
      const fragment = url.slice(1);
      exists ??= fragmentTest(context.sourceCode, { ignoreCase, siteSyntax });
      if (exists(fragment) || (allowPattern.source !== "(?:)" && allowPattern.test(decodeFragment(fragment)))) return;
      // A definition that no link uses sends no reader astray.
      const isDoubtful = node.type === "definition" && !usedKeysOf(context.sourceCode).has(keyOf(node));
      reportMarkup(context, { range, messageId: "missing", data: { url }, isDoubtful });
    }
    return { link: check, definition: check };
  },
});
