import { defineRule } from "../../define-rule.js";

/** Without an exponent, a literal of this length fits in any base. */
const SAFE_LENGTH = 15;
/** The most that `toExponential` gives. */
const MAX_DIGITS = 100;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a number that has more digits than JavaScript can hold",
      why: "JavaScript silently rounds the number, so the program uses a different value from the one in the code.",
      bad: ["const id = 9007199254740993;"],
      good: ["const id = 9007199254740993n;"],
      recommended: true,
    },
    messages: { rounded: "JavaScript cannot store this number exactly, and rounds it to `{{value}}`." },
  },
  create(context) {
    return {
      Literal(node) {
        const { value, raw } = node;
        if (typeof value !== "number" || (raw.length <= SAFE_LENGTH && !/e/i.test(raw))) return;
        if (!isExact(raw.replaceAll("_", ""), value)) context.report({ node, messageId: "rounded", data: { value } });
      },
    };
  },
});

function isExact(raw: string, value: number): boolean {
  if (!Number.isFinite(value)) return false;
  if (/^0(?:[box]|[0-7]+$)/i.test(raw)) return BigInt(raw.replace(/^0(?=\d)/, "0o")) === BigInt(value);

  const [mantissa = ""] = raw.split(/e/i);
  // The zeros that end a whole number only give its size. After a point they claim precision.
  const written = /\.\d/.test(mantissa) ? mantissa.replace(".", "") : mantissa.replace(/0*\.?$/, "");
  const digits = written.replace(/^0+/, "");
  if (digits === "") return true;
  return digits.length <= MAX_DIGITS && value.toExponential(digits.length - 1).replace(/\.|e.*/g, "") === digits;
}
