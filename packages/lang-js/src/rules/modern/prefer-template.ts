import type { Fix, Fixer, Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isAddition, isStringOrTemplate } from "../../helpers/syntax/concatenation.js";
import { hasLegacyEscape } from "../../helpers/syntax/literals.js";
import { hasComments } from "../../helpers/text/comments.js";
import { contains } from "../../helpers/text/ranges.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { isWidened, mayBeConstant, mayKeepExactType } from "../../helpers/typescript/literal-types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a template literal instead of joining strings and values with `+`",
      why: "A template literal shows the text as it will appear, including its spaces.",
      bad: [
        'const greeting = "Hello, " + name + "!";',
        { code: 'const size = "h" + 1; use(size === "h2");', filename: "size.ts" },
      ],
      good: ["const greeting = `Hello, ${name}!`;"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      joined: "Write this string as a template literal, without `+`.",
      useTemplate: "Use a template literal. Its type may be narrower than `string`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      BinaryExpression(node) {
        if (node.operator !== "+" || isAddition(node.parent)) return;
        const operands = operandsOf(node, () => true);
        const strings = operands.filter(isStringOrTemplate);
        if (strings.length === 0 || strings.length === operands.length) return;
        const fix = (fixer: Fixer): Fix | null => {
          if (strings.some((string) => string.type === "Literal" && hasLegacyEscape(string.raw))) return null;
          return replaceExpression(sourceCode, fixer, node, asTemplates(sourceCode, partsOf(node, strings)));
        };
        const isSafe = !isTypeScript(context) || staysString(sourceCode, node);
        context.report({ node, messageId: "joined", ...offer({ messageId: "useTemplate", fix }, { isSafe }) });
      },
    };
  },
});

/** To TypeScript a sum is a `string`, but a template can have the type `"h1"` or `` `h${number}` ``. */
function staysString(sourceCode: SourceCode, sum: AST.Node): boolean {
  return isWidened(sum) || !(mayBeConstant(sourceCode, sum) || mayKeepExactType(sourceCode, sum));
}

/** From left to right. A sum that does not pass `isOpened` is one operand. */
function operandsOf(sum: AST.Node, isOpened: (sum: AST.Node) => boolean): AST.Node[] {
  const operands: AST.Node[] = [];
  const pending = [sum];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isAddition(node) && isOpened(node)) pending.push(node.right, node.left);
    else operands.push(node);
  }
  return operands;
}

/** The strings of a sum and the values between them. A sum without a string may be arithmetic, so it is one value. */
function partsOf(sum: AST.Node, strings: AST.Node[]): AST.Node[] {
  const textual = new Set<AST.Node>();
  for (const string of strings) {
    for (let node = string.parent; isAddition(node) && !textual.has(node); node = node.parent) textual.add(node);
  }
  return operandsOf(sum, (node) => textual.has(node));
}

/**
 * The space and the comments around a `+` move into the placeholder before it, or else into the one after it.
 * Between two strings there is none, so the `+` stays: their author broke the text there on purpose.
 */
function asTemplates(sourceCode: SourceCode, parts: AST.Node[]): string {
  const pieces = parts.map((part, index) => {
    const [previous, next] = [parts[index - 1], parts[index + 1]];
    if (isStringOrTemplate(part)) {
      const join = next && isStringOrTemplate(next) ? `\`${between(sourceCode, part, next, "+")}\`` : "";
      return contentOf(sourceCode, part) + join;
    }
    const before = previous && isStringOrTemplate(previous) ? between(sourceCode, previous, part) : "";
    const after = next ? between(sourceCode, part, next) : "";
    return `\${${before}${sourceCode.getText(part)}${after}}`;
  });
  return `\`${pieces.join("")}\``;
}

/** The space and the comments around the `+` between two parts, with `plus` in its place. */
function between(sourceCode: SourceCode, left: AST.Node, right: AST.Node, plus = ""): string {
  let sum = left.parent!;
  while (!contains(sum, right)) sum = sum.parent!;
  const range: Range = [left.range[1], right.range[0]];
  // The padding in the parentheses of an inner sum goes with them, unless a comment needs it.
  const gap: Range =
    isAddition(sum) && !hasComments(sourceCode, { range }) ? [sum.left.range[1], sum.right.range[0]] : range;
  return sourceCode.text
    .slice(...gap)
    .replace(/(\/\*[^]*?\*\/|\/\/.*)|[()+]/g, (piece, comment?: string) => comment ?? (piece === "+" ? plus : ""));
}

/** A string as it is written between backquotes. */
function contentOf(sourceCode: SourceCode, string: AST.StringLiteral | AST.TemplateLiteral): string {
  const text = sourceCode.getText(string);
  if (string.type === "TemplateLiteral") return text.slice(1, -1);
  const quote = text.charAt(0);
  return text.slice(1, -1).replace(/\\?\$\{|\\.|`/gs, (piece) => {
    if (piece === `\\${quote}`) return quote;
    return piece.startsWith("\\") ? piece : `\\${piece}`;
  });
}
