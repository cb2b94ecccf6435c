import type { Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { wordsOf } from "../../facts/words.js";

const URL_ATTRIBUTES = new Map([
  ...wordsOf("audio embed iframe img script source track video").map((name) => [name, "src"] as const),
  ["link", "href"],
  ["object", "data"],
]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow loading resources over HTTP",
      why: "Anyone on the network can change such a resource, and browsers block it on a secure page.",
      bad: ['<script src="http://example.com/chart.js"></script>'],
      good: ['<script src="https://example.com/chart.js"></script>'],
    },
    hasSuggestions: true,
    messages: { insecure: "This resource is loaded over HTTP, which is not secure.", useHttps: "Load it over HTTPS." },
  },
  create(context) {
    return {
      Attribute({ name, valueRange, parent }) {
        if (URL_ATTRIBUTES.get(parent.name) !== name || !valueRange) return;
        const scheme = /^\s*http:/i.exec(context.sourceCode.text.slice(...valueRange));
        if (!scheme) return;
        const range: Range = [valueRange[0], valueRange[0] + scheme[0].length];
        context.report({
          range,
          messageId: "insecure",
          suggest: [{ messageId: "useHttps", fix: (fixer) => fixer.replaceTextRange(range, "https:") }],
        });
      },
    };
  },
});
