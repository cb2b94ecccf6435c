import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { selectorsOf, UNKNOWN } from "../../syntax/selectors.js";

const FORMATS = {
  "kebab-case": /^[a-z\d]+(?:-[a-z\d]+)*$/,
  snake_case: /^[a-z\d]+(?:_[a-z\d]+)*$/,
  camelCase: /^[a-z][a-zA-Z\d]*$/,
  BEM: /^[a-z\d]+(?:-[a-z\d]+)*(?:__[a-z\d]+(?:-[a-z\d]+)*)?(?:--[a-z\d]+(?:-[a-z\d]+)*)?$/,
  any: /^/,
};
const format = z.enum(["kebab-case", "snake_case", "camelCase", "BEM", "any"]);
const formats = z.strictObject({
  variable: format,
  mixin: format,
  function: format,
  placeholder: format,
  class: format,
});

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one format for the names of variables, mixins, functions, placeholders and classes",
      why: "A name can then be guessed. A leading `-` or `_`, which makes a Sass member private, is allowed.",
      bad: ["$mainColor: red;", "@mixin Card { top: 0; }"],
      good: ["$main-color: red;", { code: ".card__title--wide { top: 0; }", options: [{ class: "BEM" }] }],
    },
    schema: z.tuple([formats]),
    defaultOptions: [
      { variable: "kebab-case", mixin: "kebab-case", function: "kebab-case", placeholder: "kebab-case", class: "any" },
    ],
    messages: { format: 'Write the {{kind}} name "{{name}}" in {{format}}.' },
  },
  create(context) {
    const { sourceCode } = context;

    function check(kind: keyof z.infer<typeof formats>, name: string, range: Range): void {
      const format = context.options[0][kind];
      if (name.includes(UNKNOWN) || FORMATS[format].test(name.replace(/^[-_]/, ""))) return;
      context.report({ range, messageId: "format", data: { kind, name, format } });
    }

    return {
      Stylesheet() {
        for (const { definitions } of sourceCode.scopeManager.scopes.flatMap(({ set }) => [...set.values()])) {
          const { kind, name, range } = definitions[0]!;
          check(kind, name, range);
        }
      },
      Rule(node) {
        const { selectors, rangeOf } = selectorsOf(node, sourceCode.parserServices);
        for (const selector of selectors) {
          selector.walk((part) => {
            if (part.type === "class") check("class", part.value, rangeOf(part));
            else if (part.type === "tag" && part.value.startsWith("%"))
              check("placeholder", part.value.slice(1), rangeOf(part));
          });
        }
      },
    };
  },
});
