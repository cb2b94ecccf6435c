/**
 * A TypeScript file is refused only if TypeScript's own parser refuses it. That parser leaves many faults to the type
 * checker, such as a `return` outside a function. Oxc and Babel recover from faults of both kinds, and these lists tell
 * them apart. They come from comparing the three parsers on code with slips in it.
 */

/** How Oxc's messages start. */
const IN_OXC = [
  "Expected",
  "Identifier expected",
  "Unexpected (?!new\\.target|import\\.meta)",
  "Unterminated",
  "Invalid",
  "Bad escape sequence",
  "Cannot assign",
  "Cannot use new with dynamic import",
  "Missing catch or finally",
  "Optional declaration",
  "An instantiation expression cannot",
  "A(?:n)? (?:unary|type assertion) expression",
  "An interface can only extend",
  "'\\w+' list cannot be empty",
  "'super' can only be used with",
  "'\\w+' modifier cannot appear on a type member",
  "'(?:default|export)' modifier cannot (?:appear|be used) on a (?:type )?parameter",
  "'(?:default|in|out|override)' modifier cannot be used here",
];

/** How Babel's reason code, with the message after it, starts. */
const IN_BABEL = [
  "AccessorIsGenerator",
  "ConstructorClassField",
  "EmptyHeritageClauseType",
  "ImportCallNotNewExpression",
  "Invalid(?:Lhs|Digit|Number|Escape|CodePoint|BigInt|OrMissingExponent|CoverInitializedName)",
  "Invalid(?:PropertyAccessAfterInstantiationExpression|PropertyBindingPattern|TupleMemberLabel)",
  "Missing(?:Semicolon|ClosingTag|Unicode|InterfaceName)",
  "NoCatchOrFinally",
  "NumberIdentifier",
  "Unexpected(?:Token|Keyword|NumericSeparator|TypeAnnotation)",
  "UnexpectedReservedWord.*'enum'",
  "UnsupportedImport",
  "Unterminated",
  "Unwrapped",
];

export const OXC_SYNTAX_ERROR = new RegExp(`^(?:${IN_OXC.join("|")})`);
export const BABEL_SYNTAX_ERROR = new RegExp(`^(?:${IN_BABEL.join("|")})`);

/** Babel refuses `make<Item> = …` like any other bad target, but TypeScript leaves this one to the checker. */
export function assignsToInstantiation(
  { reasonCode, pos }: { reasonCode: string; pos: number },
  text: string,
): boolean {
  return reasonCode === "InvalidLhs" && /^[\w$.]+<[^=;]+>\s+=(?!=)/.test(text.slice(pos, pos + 200));
}
