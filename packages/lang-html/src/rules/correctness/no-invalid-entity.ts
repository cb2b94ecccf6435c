import { decodeHTMLStrict } from "entities/decode";
import { defineRule } from "../../define-rule.js";
import { setOf } from "../../facts/words.js";

const UNDECODED = setOf("script style xmp plaintext");
const CDATA = /<!\[CDATA\[.*?(?:\]\]>|$)/gs;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow invalid character references, such as `&nbps;`",
      why: "The page shows the reference itself instead of a character.",
      bad: ["<p>&nbps;</p>", "<p>&#x110000;</p>"],
      good: ["<p>&nbsp; &#x2603; R&D</p>"],
    },
    messages: { invalid: "`{{reference}}` is not a valid character reference." },
  },
  create(context) {
    const { holes } = context.sourceCode.parserServices;
    return {
      Text({ value, range, parent }) {
        if (!value.includes("&") || (parent.type === "Element" && UNDECODED.has(parent.name))) return;
        // In SVG and MathML, what a CDATA section holds is not decoded either.
        const isForeign = parent.type === "Element" && parent.namespace !== "html";
        const decoded = isForeign ? value.replace(CDATA, (section) => " ".repeat(section.length)) : value;
        for (const { index, 0: reference } of decoded.matchAll(/&(?:#[^\s&;]+|[a-z][a-z\d]*);/gi)) {
          const start = range[0] + index;
          const end = start + reference.length;
          if (isValid(reference) || holes.overlap(start, end)) continue;
          context.report({ range: [start, end], messageId: "invalid", data: { reference } });
        }
      },
    };
  },
});

function isValid(reference: string): boolean {
  if (reference[1] !== "#") return decodeHTMLStrict(reference) !== reference;
  const digits = reference.slice(2, -1);
  return /^(?:\d+|x[\da-f]+)$/i.test(digits) && Number(`0${digits}`) <= 0x10ffff;
}
