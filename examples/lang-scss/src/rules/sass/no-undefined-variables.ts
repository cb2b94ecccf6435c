import { compilationOf } from "../../analysis/compilation.js";
import { keyOf } from "../../analysis/mentions.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    languages: ["scss"],
    docs: {
      description: "Disallow a variable that is not defined where it is read",
      why: "Sass stops with an error, but only once that line runs. The files that are compiled with this one count too.",
      bad: ["a { color: $brand; }", "a { $gap: 1px; }\nb { top: $gap; }"],
      good: [
        "$brand: red;\na { color: $brand; }",
        { code: '@import "theme";\na { color: $brand; }', files: { "_theme.scss": "$brand: red;" } },
      ],
      recommended: true,
    },
    messages: { undefined: "${{name}} is not defined here." },
  },
  create(context) {
    const { scopeManager, parserServices } = context.sourceCode;
    return {
      Stylesheet() {
        const free = scopeManager.through.filter(({ kind }) => kind === "variable");
        const probed = new Set(free.filter(({ role }) => role === "probe").map(keyOf));
        const reads = free.filter((mention) => mention.role === "use" && !probed.has(keyOf(mention)));
        if (reads.length === 0) return;
        const compilation = compilationOf(context.physicalFilename, parserServices, scopeManager, context.project);
        for (const { name, range } of reads.filter((mention) => !compilation.mayDefine(keyOf(mention)))) {
          context.report({ range, messageId: "undefined", data: { name } });
        }
      },
    };
  },
});
