import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { fixOrSuggest, looksLikeCode } from "../../tree/edits.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require one kind of quotes around attribute values",
      why: "Mixed quotes are distracting, and a value without quotes breaks when someone adds a space.",
      bad: ["<a href='/' id=home>Home</a>", '<img src=maps/ alt="Map">'],
      good: ['<a href="/" id="home">Home</a>', { code: "<a href='/'>Home</a>", options: ["single"] }],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.enum(["double", "single"]).check(z.describe("`double` requires `\"value\"`, and `single` requires `'value'`.")),
      z.strictObject({
        enforceTemplatedAttrValue: z
          .boolean()
          .check(z.describe("Whether to also check values that contain a template placeholder.")),
      }),
    ]),
    defaultOptions: ["double", { enforceTemplatedAttrValue: false }],
    messages: { wrongQuotes: "Put this value in {{style}} quotes.", requote: "Use {{style}} quotes." },
  },
  create(context) {
    const [style, { enforceTemplatedAttrValue }] = context.options;
    const mark = style === "double" ? '"' : "'";
    return {
      Attribute({ quote, nameRange, valueRange, range: [, end], hasDynamicValue }) {
        if (!valueRange || quote === mark || (hasDynamicValue && !enforceTemplatedAttrValue)) return;
        // In a component, `a={b}` passes a value, and `a="{b}"` may pass a string.
        if (hasDynamicValue && !quote && context.sourceCode.parserServices.holes.traits.isComponent) return;
        const written = context.sourceCode.text.slice(...valueRange);
        if (written.includes(mark) || (!quote && written === "")) return;
        const start = valueRange[0] - (quote ? 1 : 0);
        // A template may print either kind of quotes. And htm and Vue read `<a b=c/>` as a closed tag.
        const isSafe = !hasDynamicValue && !looksLikeCode(written) && (quote !== null || !/["'`<]|\/$/.test(written));
        context.report({
          range: hasDynamicValue ? nameRange : [start, end],
          messageId: "wrongQuotes",
          data: { style },
          ...fixOrSuggest(context.sourceCode, isSafe, {
            messageId: "requote",
            data: { style },
            fix: (fixer) => fixer.replaceTextRange([start, end], mark + written + mark),
          }),
        });
      },
    };
  },
});
