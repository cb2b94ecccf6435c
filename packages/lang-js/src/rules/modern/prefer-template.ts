import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isAddition, isStringOrTemplate } from "../../helpers/concatenation.js";
import { hasLegacyEscape, isStringLiteral } from "../../helpers/literals.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../helpers/scan.js";
import { needsPrecedingSemicolon } from "../../helpers/semicolons.js";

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

  for (let index = 1; index < operands.length; index++) {
    const left = operands[index - 1]!;
    const right = operands[index]!;
    const plus = indexOfCode(sourceCode, "+", left.range[1]);
    const before = sourceCode.text.slice(previousTokenEnd(sourceCode, plus), plus);
    const after = sourceCode.text.slice(plus + 1, nextTokenStart(sourceCode, plus + 1));
    // The space and the comments around the `+` move into a new `${}` beside it.
    if (!isStringOrTemplate(left)) pieces[index - 1] = `${pieces[index - 1]!.slice(0, -1)}${before}${after}}`;
    else if (!isStringOrTemplate(right)) pieces[index] = `\${${before}${after}${pieces[index]!.slice(2)}`;
    else pieces[index] = `\`${before}+${after}\`${pieces[index]}`;
  }
  return `\`${pieces.join("")}\``;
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
