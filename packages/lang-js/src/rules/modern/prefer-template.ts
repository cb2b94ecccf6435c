import type { Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isAddition, isStringOrTemplate } from "../../helpers/syntax/concatenation.js";
import { hasLegacyEscape, isStringLiteral } from "../../helpers/syntax/literals.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { needsPrecedingSemicolon } from "../../helpers/fixes/semicolons.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a template in place of joining strings and values with `+`",
      why: "A template shows the text as it will come out, with its spaces in place.",
      bad: ['const greeting = "Hello, " + name + "!";'],
      good: ["const greeting = `Hello, ${name}!`;"],
    },
    fixable: "code",
    messages: { joined: 'Write this as a template, without "+".' },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      BinaryExpression(node) {
        if (node.operator !== "+" || isAddition(node.parent)) return;
        const operands = operandsOf(node, () => true);
        const strings = operands.filter(isStringOrTemplate);
        if (strings.length === 0 || strings.length === operands.length) return;
        context.report({
          node,
          messageId: "joined",
          fix(fixer) {
            if (strings.some((string) => string.type === "Literal" && hasLegacyEscape(string.raw))) return null;
            const guard = needsPrecedingSemicolon(sourceCode, node) ? ";" : "";
            return fixer.replaceText(node, guard + asTemplates(sourceCode, node, strings));
          },
        });
      },
    };
  },
});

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

/** Two strings in a row stay two, since their author broke the text there on purpose. */
function asTemplates(sourceCode: SourceCode, sum: AST.Node, strings: AST.Node[]): string {
  // A sum without a string in it may be arithmetic, so it goes into one `${}`.
  const textual = new Set<AST.Node>();
  for (const string of strings) {
    for (let node = string.parent; isAddition(node) && !textual.has(node); node = node.parent) textual.add(node);
  }
  const operands = operandsOf(sum, (node) => textual.has(node));
  const pieces = operands.map((operand) => contentOf(sourceCode, operand));

  let lastValue = 0;
  for (let index = 1; index < operands.length; index++) {
    const left = operands[index - 1]!;
    const right = operands[index]!;
    if (!isStringOrTemplate(left)) lastValue = index - 1;
    const join = sumBefore(right);
    const [before, after] = gapsOf(sourceCode, join, left, right);
    // The space and the comments around the `+` move into a new `${}` beside it.
    const followsValue = !startsWithString(join.left.type === "BinaryExpression" ? join.left.right : join.left);
    if (followsValue && !wouldFuse(pieces[index - 1]!, pieces[index]!)) {
      const isGapKept = lastValue === index - 1 || (before + after).trim() !== "";
      if (isGapKept) pieces[lastValue] = `${pieces[lastValue]!.slice(0, -1)}${before}${after}}`;
    } else if (!startsWithString(right)) {
      pieces[index] = `\${${before}${after}${pieces[index]!.slice(2)}`;
    } else {
      pieces[index] = `\`${before}+${after}\`${pieces[index]}`;
    }
  }
  return `\`${pieces.join("")}\``;
}

/** Whether two texts could make a `${` or an octal escape between them. */
function wouldFuse(left: string, right: string): boolean {
  return (left === "" || /(?:\$|\\0)$/.test(left)) && /^(?:[{\d]|$)/.test(right);
}

function startsWithString(node: AST.Node): boolean {
  while (node.type === "BinaryExpression") node = node.left;
  return isStringOrTemplate(node);
}

/** The sum whose `+` stands right before an operand that is not the first. */
function sumBefore(operand: AST.Node): AST.BinaryExpression {
  let sum = operand.parent;
  for (; isAddition(sum); operand = sum, sum = sum.parent) if (sum.right === operand) return sum;
  throw new Error("The first operand has no sum before it.");
}

/** The space and the comments before and after a `+`, which has the operands `left` and `right` beside it. */
function gapsOf(sourceCode: SourceCode, sum: AST.BinaryExpression, left: AST.Node, right: AST.Node): [string, string] {
  const plus = indexOfCode(sourceCode, "+", left.range[1]);
  const gap = (wide: Range, narrow: Range): string => {
    const text = sourceCode.text.slice(...(hasComments(sourceCode, { range: wide }) ? wide : narrow));
    return text.replace(/(\/\*[^]*?\*\/|\/\/.*)|[()]/g, "$1");
  };
  return [
    gap([left.range[1], plus], [sum.left.range[1], plus]),
    gap([plus + 1, right.range[0]], [plus + 1, sum.right.range[0]]),
  ];
}

/** An operand as it is written between backquotes. */
function contentOf(sourceCode: SourceCode, operand: AST.Node): string {
  const text = sourceCode.getText(operand);
  if (operand.type === "TemplateLiteral") return text.slice(1, -1);
  if (!isStringLiteral(operand)) return `\${${text}}`;
  const quote = text.charAt(0);
  return text.slice(1, -1).replace(/\\?\$\{|\\.|`/gs, (piece) => {
    if (piece === `\\${quote}`) return quote;
    return piece.startsWith("\\") ? piece : `\\${piece}`;
  });
}
