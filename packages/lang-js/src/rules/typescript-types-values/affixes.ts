/** Recognizes a comparison that asks how a string starts or ends, by writing its positions in a normal form. */
import type { BinaryExpression, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isNullLiteral } from "../../helpers/syntax/literals.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { haveSameTokens } from "../../helpers/text/same-tokens.js";
import { staticValueOf } from "../../helpers/values/static-value.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { fixedSearchOf, type Search } from "./searches.js";

export interface AffixTest extends Search {
  /** Whether the method gives the same answer: always, for all but some lengths, or not at all. */
  agreement: "always" | "mostly" | "never";
}

/** `n` is the length of the needle, and `end` that of the subject. */
const SPELLINGS: [Search["method"], AffixTest["agreement"], string][] = [
  ["startsWith", "always", "[0] charAt(0) slice(0,n) substring(0,n) indexOf=0"],
  ["endsWith", "always", "[end-n] charAt(end-n) slice(-n) slice(-n,end)"],
  ["endsWith", "always", "slice(end-n) slice(end-n,end) substring(end-n) substring(end-n,end)"],
  // Both sides are -1 if the needle is one character longer than the subject.
  ["endsWith", "mostly", "lastIndexOf=end-n"],
  // `substring` takes a negative position for 0.
  ["endsWith", "never", "substring(-n) substring(-n,end)"],
];

const MEANINGS = new Map(
  SPELLINGS.flatMap(([method, agreement, list]) =>
    list.split(" ").map((each) => [each, { method, agreement }] as const),
  ),
);

/** What an equality asks about the ends of its subject, if that is a string. */
export function affixTestOf(
  sourceCode: SourceCode,
  { left, operator, right }: BinaryExpression,
): AffixTest | undefined {
  const isNegated = operator.startsWith("!");
  const access = skipChain(left);
  const method = methodCallOf(sourceCode, access);
  const [first, second] = method?.call.arguments ?? [];

  function lookUp(subject: Node, needle: Node, spelling: string): AffixTest | undefined {
    const meaning = MEANINGS.get(spelling);
    return meaning && { ...meaning, subject, needles: [needle], isNegated };
  }

  function character(subject: Node, index: Node, [open, close]: [string, string]): AffixTest | undefined {
    const test = lookUp(subject, right, open + positionOf(sourceCode, index, subject, 1) + close);
    return test && lengthOf(sourceCode, right) !== 1 ? { ...test, agreement: "never" } : test;
  }

  if (access.type === "MemberExpression" && access.computed)
    return character(access.object, access.property, ["[", "]"]);
  if (!method || !first || first.type === "SpreadElement") return undefined;
  const { name, object: subject, call } = method;
  const position = (node: Node, needle: Node): string =>
    positionOf(sourceCode, node, subject, lengthOf(sourceCode, needle));
  if (name === "slice" || name === "substring")
    return lookUp(subject, right, `${name}(${call.arguments.map((each) => position(each, right)).join()})`);
  if (second) return undefined;
  if (name === "charAt") return character(subject, first, ["charAt(", ")"]);
  if (name === "indexOf" || name === "lastIndexOf") return lookUp(subject, first, `${name}=${position(right, first)}`);

  const search = name === "match" && isNullLiteral(right) ? fixedSearchOf(sourceCode, first) : undefined;
  if (!search || search.method === "includes") return undefined;
  const needles = [JSON.stringify(search.text)];
  return { subject, method: search.method, needles, isNegated: !isNegated, agreement: "always" };
}

/** A number, or the expression whose `length` it is. */
type Length = number | Node;

function lengthOf(sourceCode: SourceCode, text: Node): Length {
  const value = staticValueOf(sourceCode, text)?.value;
  return typeof value === "string" ? value.length : text;
}

/** A position in the words of `SPELLINGS`. Any other number is `?`. */
function positionOf(sourceCode: SourceCode, node: Node, subject: Node, needle: Length): string {
  const of = (part: Node): string => positionOf(sourceCode, part, subject, needle);
  if (isUnary(node, "-")) return `-${of(node.argument)}`;
  if (node.type === "BinaryExpression" && node.operator === "-") return `${of(node.left)}-${of(node.right)}`;
  const measured = memberNamed(node, "length")?.object;
  if (measured && haveSameTokens(sourceCode, measured, subject)) return "end";
  if (measured && typeof needle !== "number" && haveSameTokens(sourceCode, measured, needle)) return "n";
  const value = staticValueOf(sourceCode, node)?.value;
  return value === 0 ? "0" : value === needle ? "n" : "?";
}
