import type { Node, NumberLiteral, RegExpLiteral, StringLiteral, TemplateLiteral } from "../../ast/index.js";

type Maybe = Node | null | undefined;

/** A string in quotes. */
export function isStringLiteral(node: Maybe): node is StringLiteral {
  return node?.type === "Literal" && typeof node.value === "string";
}

/** A number, but not a bigint. */
export function isNumberLiteral(node: Maybe): node is NumberLiteral {
  return node?.type === "Literal" && typeof node.value === "number";
}

/** A regular expression between slashes. */
export function isRegexLiteral(node: Maybe): node is RegExpLiteral {
  return node?.type === "Literal" && node.regex != null;
}

/** `null`. A regular expression that this Node.js cannot compile has that value too, and does not pass. */
export function isNullLiteral(node: Maybe): boolean {
  return node?.type === "Literal" && node.raw === "null";
}

/** `null`, `undefined` or `void …`, going by the spelling alone. */
export function isNullOrUndefined(node: Node): boolean {
  if (node.type === "Identifier") return node.name === "undefined";
  return node.type === "UnaryExpression" ? node.operator === "void" : isNullLiteral(node);
}

/** A template without `${}`. */
export function isStaticTemplate(node: Maybe): node is TemplateLiteral & { expressions: { length: 0 } } {
  return node?.type === "TemplateLiteral" && node.expressions.length === 0;
}

/** The value of a string in quotes or of a template without `${}`. */
export function stringValueOf(node: Maybe): string | undefined {
  if (isStringLiteral(node)) return node.value;
  return isStaticTemplate(node) ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** Any literal, or a template without `${}`, as the string that it makes as a key: `"16"` for `0x10`. */
export function literalAsString(node: Node): string | undefined {
  if (isRegexLiteral(node)) return `/${node.regex.pattern}/${node.regex.flags}`;
  return node.type === "Literal" ? String(node.value) : stringValueOf(node);
}

/** Whether a string's source has an escape such as `\1`, `\01` or `\8`, which templates and strict code reject. */
export function hasLegacyEscape(raw: string): boolean {
  return /\\(?:[1-9]|0\d)/.test(raw.replaceAll("\\\\", "_"));
}
