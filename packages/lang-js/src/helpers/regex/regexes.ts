import { visitRegExpAST, type AST } from "@eslint-community/regexpp";
import type { RegExpVisitor } from "@eslint-community/regexpp/visitor";
import type { Fix, Fixer, Range } from "@polyglint/core";
import type { CallExpression, NewExpression, Node, RegExpLiteral } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { globalCalls } from "../scopes/globals.js";
import { isRegexLiteral, isStringLiteral, stringValueOf } from "../syntax/literals.js";
import { isIdentifierNamed } from "../syntax/names.js";
import { rangeWithParentheses } from "../text/parentheses.js";
import { parsePattern } from "./regex-syntax.js";
import { staticStringOf } from "../values/static-value.js";
import { codeUnitRanges } from "../text/string-offsets.js";

/**
 * Every regular expression whose pattern is known: the literals, then the calls of `RegExp` and its aliases. All rules
 * share the list, so a pattern is parsed once. `RegExp(/a/, "g")` gives two: the literal and the call.
 */
export function regexesOf(sourceCode: SourceCode): readonly Regex[] {
  return sourceCode.memo(findRegexes);
}

function findRegexes(sourceCode: SourceCode): Regex[] {
  const regexes: Regex[] = [];
  for (const node of sourceCode.getNodesOfType("Literal")) {
    if (isRegexLiteral(node)) regexes.push(new Regex(sourceCode, node, node.regex.pattern, node.regex.flags));
  }
  for (const call of globalCalls(sourceCode, "RegExp")) {
    const [first, second] = call.arguments;
    if (!first || (isRegexLiteral(first) && !second)) continue;
    const pattern = isRegexLiteral(first) ? first.regex.pattern : staticStringOf(sourceCode, first);
    if (pattern !== undefined)
      regexes.push(new Regex(sourceCode, call, pattern, second ? staticStringOf(sourceCode, second) : ""));
  }
  return regexes;
}

export class Regex {
  /** The literal or the call. */
  readonly node: RegExpLiteral | CallExpression | NewExpression;
  /** The literal or the call's first argument. */
  readonly patternNode: Node;
  readonly flagsNode: Node | undefined;
  readonly pattern: string;
  /** Undefined where they cannot be told. The pattern is then read as if there were none. */
  readonly flags: string | undefined;
  readonly #sourceCode: SourceCode;
  #parsed: AST.Pattern | SyntaxError | undefined;
  #codeUnits: Range[] | undefined;

  constructor(sourceCode: SourceCode, node: Regex["node"], pattern: string, flags: string | undefined) {
    this.#sourceCode = sourceCode;
    this.node = node;
    this.patternNode = node.type === "Literal" ? node : node.arguments[0]!;
    this.flagsNode = node.type === "Literal" ? undefined : node.arguments[1];
    this.pattern = pattern;
    this.flags = flags;
  }

  /** Whether it is a literal or `RegExp("…")`, with no alias and no computed pattern. */
  get isPlain(): boolean {
    const { node } = this;
    return node.type === "Literal" || (isIdentifierNamed(node.callee, "RegExp") && isStringLiteral(this.patternNode));
  }

  /** Undefined for an invalid pattern. */
  get tree(): AST.Pattern | undefined {
    this.#parsed ??= parsePattern(this.pattern, this.flags ?? "");
    return this.#parsed instanceof SyntaxError ? undefined : this.#parsed;
  }

  /** Walks the pattern's tree, if it has one. */
  visit(handlers: RegExpVisitor.Handlers): void {
    if (this.tree) visitRegExpAST(this.tree, handlers);
  }

  /** Where in the file a part of the pattern, not empty, is spelled. Undefined for a computed pattern. */
  rangeOf({ start, end }: { start: number; end: number }): Range | undefined {
    const { patternNode } = this;
    const [offset] = patternNode.range;
    if (isRegexLiteral(patternNode)) return [offset + 1 + start, offset + 1 + end];
    if (stringValueOf(patternNode) === undefined) return undefined;
    this.#codeUnits ??= codeUnitRanges(this.#sourceCode.getText(patternNode), offset);
    return [this.#codeUnits[start]![0], this.#codeUnits[end - 1]![1]];
  }
}

/** Adds a flag to a literal or to a call of `RegExp`. Null where the flags are computed. */
export function addFlag(sourceCode: SourceCode, fixer: Fixer, node: Regex["node"], flag: string): Fix | null {
  if (node.type === "Literal") return fixer.insertTextAfter(node, flag);
  const [pattern, flags] = node.arguments;
  if (!pattern || pattern.type === "SpreadElement") return null;
  if (!flags) return fixer.insertTextAfterRange(rangeWithParentheses(sourceCode, pattern), `, "${flag}"`);
  const isWrittenOut = isStringLiteral(flags) || flags.type === "TemplateLiteral";
  return isWrittenOut ? fixer.insertTextAfterRange([flags.range[0], flags.range[1] - 1], flag) : null;
}
