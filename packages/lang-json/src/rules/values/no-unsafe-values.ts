import { defineRule } from "../../define-rule.js";

const SMALLEST_NORMAL = 2 ** -1022;
/** In Unicode mode a pair is one code point, so only a lone half matches. */
const LONE_SURROGATE = /\p{Surrogate}/gu;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow numbers and strings that parsers read in different ways",
      why: "Parsers agree only on numbers that fit a 64-bit float, and on strings that are valid Unicode (RFC 8259).",
      bad: ["[1e400]", "[1e-400]", "[5e-324]", "[9007199254740993]", '["\\ud83d"]'],
      good: ["[1e300, 0.0e-400, 9007199254740991]", '["9007199254740993", "\\ud83d\\ude00"]'],
      recommended: true,
    },
    messages: {
      overflow: "`{{number}}` is too large for a 64-bit float and is read as infinity.",
      underflow: "`{{number}}` is too small for a 64-bit float and is read as zero.",
      subnormal: "`{{number}}` is so close to zero that it loses precision, and some parsers read it as zero.",
      inexact: "`{{number}}` is outside the range of integers that a 64-bit float holds exactly. Write it as a string.",
      loneSurrogate: "This string has `\\u{{code}}` without the other half of its surrogate pair.",
    },
  },
  create(context) {
    return {
      number(node) {
        const size = Math.abs(node.value);
        if (size >= SMALLEST_NORMAL && size <= Number.MAX_SAFE_INTEGER) return;
        const number = context.sourceCode.getText(node);
        const messageId = faultOf(number, size);
        if (messageId) context.report({ node, messageId, data: { number } });
      },
      string(node) {
        for (const half of node.value.match(LONE_SURROGATE) ?? []) {
          context.report({ node, messageId: "loneSurrogate", data: { code: half.charCodeAt(0).toString(16) } });
        }
      },
    };
  },
});

function faultOf(written: string, size: number): "overflow" | "underflow" | "subnormal" | "inexact" | undefined {
  // JSON5 has these two as words, and its readers know them.
  if (/Infinity|NaN/.test(written)) return undefined;
  if (size === Infinity) return "overflow";
  if (size === 0) return /^[-+0.]*[1-9]/.test(written) ? "underflow" : undefined;
  if (size < SMALLEST_NORMAL) return "subnormal";
  // With a point or an exponent, the author does not expect an exact integer.
  return /^[^x]*[.e]/i.test(written) ? undefined : "inexact";
}
