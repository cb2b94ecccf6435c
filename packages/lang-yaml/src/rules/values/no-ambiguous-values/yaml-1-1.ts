/** The types that YAML 1.1 gives to plain scalars, as PyYAML and Ruby apply them: https://yaml.org/type */
import type { ScalarValue } from "../../../syntax/ast.js";

const TRUE = /^(?:yes|Yes|YES|on|On|ON)$/;
const FALSE = /^(?:no|No|NO|off|Off|OFF)$/;

/** Each form of number, without its sign, with the value of its digits. */
const NUMBERS: [form: RegExp, valueOf: (digits: string) => number][] = [
  [/^0[0-7_]+$/, (digits) => parseInt(digits, 8)],
  [/^(?:0|[1-9][\d_]*|0b[01][01_]*|0x[\da-fA-F][\da-fA-F_]*)$/, Number],
  [/^(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?$/, Number],
  [/^(?:[1-9][\d_]*(?::[0-5]?\d)+|\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/, inBase60],
];

/** What YAML 1.1 makes of a plain scalar, given what YAML 1.2 does. Dates are left as text. */
export function valueInYaml11(text: string, value: ScalarValue): ScalarValue {
  if (TRUE.test(text)) return true;
  if (FALSE.test(text)) return false;
  if (!/^[-+]?\.?\d/.test(text)) return value;
  const unsigned = text.replace(/^[-+]/, "");
  const size = NUMBERS.find(([form]) => form.test(unsigned))?.[1](unsigned.replaceAll("_", ""));
  if (size === undefined) return text;
  return text.startsWith("-") ? -size : size;
}

function inBase60(digits: string): number {
  return digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
}
