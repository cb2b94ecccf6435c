/** The `${}` parts of a template, and how a literal in one is spelled as a part of the text. */
import type { Fix, Range } from "@polyglint/core";
import type { Node, TemplateLiteral, TSTemplateLiteralType } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { hasLegacyEscape, isStringLiteral, literalAsString, stringValueOf } from "../../helpers/syntax/literals.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";

export type Template = TemplateLiteral | TSTemplateLiteralType;

export interface Placeholder {
  content: Node;
  /** From `${` to `}`. */
  range: Range;
  hasComments: boolean;
  /** The template's own text on either side, as written. */
  before: string;
  after: string;
  /** What can stand in the place of the whole placeholder. */
  inlineText: string | undefined;
}

export function placeholdersOf(sourceCode: SourceCode, template: Template): Placeholder[] {
  const contents: readonly Node[] = template.type === "TemplateLiteral" ? template.expressions : template.types;
  return contents.map((content, index) => {
    const [before, after] = [template.quasis[index]!, template.quasis[index + 1]!];
    const range: Range = [before.range[1] - "${".length, after.range[0] + "}".length];
    const hasComments = hasCommentsOutside(sourceCode, { range }, content);
    const literal = content.type === "TSLiteralType" ? content.literal : content;
    // At the end of a line, `${" "}` shows white space and keeps editors from trimming it.
    const marksSpace = LINE_BREAK.test(sourceCode.text.charAt(range[1])) && stringValueOf(literal)?.trim() === "";
    const inlineText = hasComments || marksSpace ? undefined : spellingOf(sourceCode, literal);
    return { content, range, hasComments, before: before.value.raw, after: after.value.raw, inlineText };
  });
}

const CONSTANTS = new Set(["Infinity", "NaN", "undefined"]);

function spellingOf(sourceCode: SourceCode, node: Node): string | undefined {
  switch (node.type) {
    case "TemplateLiteral":
    case "TSTemplateLiteralType":
      return sourceCode.getText(node).slice(1, -1);
    case "Literal": {
      const raw = isStringLiteral(node)
        ? sourceCode.getText(node).slice(1, -1)
        : literalAsString(node)?.replaceAll("\\", "\\\\");
      if (raw === undefined || hasLegacyEscape(raw)) return undefined;
      return raw.replaceAll(/\\[^]|`|\$\{/g, (found) => (found.startsWith("\\") ? found : `\\${found}`));
    }
    case "Identifier":
      return CONSTANTS.has(node.name) && !isDeclared(sourceCode, node.name, node) ? node.name : undefined;
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
      return sourceCode.getText(node);
    default:
      return undefined;
  }
}

const FINAL_DOLLAR = /(?<!\\)(?:\\\\)*\$$/;
const FINAL_NUL = /(?<!\\)(?:\\\\)*\\0$/;

/** Replaces a placeholder by its text. No `${` or `\01` may form at the seams, even when the later ones are gone too. */
export function inlining(placeholders: readonly Placeholder[], index: number): Fix | null {
  const { range, before, inlineText = "" } = placeholders[index]!;
  const rest = placeholders
    .slice(index)
    .map((each, distance) => (distance === 0 ? "" : (each.inlineText ?? "${}")) + each.after)
    .join("");
  const formsOctal = (left: string, right: string): boolean => FINAL_NUL.test(left) && /^\d/.test(right);
  const formsOpener = (left: string, right: string): boolean => FINAL_DOLLAR.test(left) && right.startsWith("{");
  if (formsOctal(before, inlineText + rest) || formsOctal(inlineText, rest)) return null;
  const text = formsOpener(inlineText, rest) ? `${inlineText.slice(0, -1)}\\$` : inlineText;
  return formsOpener(before, text + rest) ? { range: [range[0] - 1, range[1]], text: `\\$${text}` } : { range, text };
}
