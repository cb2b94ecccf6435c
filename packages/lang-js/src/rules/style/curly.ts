import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { fencesOffElse, replaceStatement } from "../../helpers/fixes/replace-statement.js";
import { hasComments } from "../../helpers/text/comments.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";

const mode = z.enum(["all", "multi", "multi-line", "multi-or-nest"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require braces around the bodies of `if`, `else` and loops, or only where they are needed",
      why: "A statement that is added to a body without braces looks as if it belonged to it, and does not.",
      bad: ["if (done) stop();", { code: "if (done) { stop(); }", options: ["multi"] }],
      good: ["if (done) { stop(); }", { code: "if (done) stop();", options: ["multi-line"] }],
    },
    fixable: "code",
    schema: z.tuple([mode, z.optional(z.literal("consistent"))]),
    defaultOptions: ["all"],
    messages: {
      missing: 'Put braces around the body of this "{{keyword}}".',
      needless: 'Leave out the braces around the body of this "{{keyword}}".',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, consistent] = context.options;

    function check(body: AST.Statement, keyword: string, wanted = wantsBraces(sourceCode, body, style)): void {
      if (wanted === (body.type === "BlockStatement")) return;
      context.report({
        node: body,
        messageId: wanted ? "missing" : "needless",
        data: { keyword },
        fix: (fixer) =>
          body.type === "BlockStatement"
            ? replaceStatement(sourceCode, body, body.body[0]!, sourceCode.getText(body).slice(1, -1))
            : fixer.replaceText(body, `{${sourceCode.getText(body)}}`),
      });
    }

    return {
      IfStatement(node) {
        if (node.parent.type === "IfStatement" && node.parent.alternate === node) return;
        const branches: [body: AST.Statement, keyword: string][] = [];
        let rest: AST.Statement | null = node;
        for (; rest?.type === "IfStatement"; rest = rest.alternate) branches.push([rest.consequent, "if"]);
        if (rest) branches.push([rest, "else"]);
        const forAll = consistent && branches.some(([body]) => wantsBraces(sourceCode, body, style));
        for (const [body, keyword] of branches) check(body, keyword, forAll);
      },
      WhileStatement: ({ body }) => check(body, "while"),
      DoWhileStatement: ({ body }) => check(body, "do"),
      ForStatement: ({ body }) => check(body, "for"),
      ForInStatement: ({ body }) => check(body, "for"),
      ForOfStatement: ({ body }) => check(body, "for"),
    };
  },
});

function wantsBraces(sourceCode: SourceCode, body: AST.Statement, style: z.infer<typeof mode>): boolean {
  const isBlock = body.type === "BlockStatement";
  if (style === "all" || (isBlock && !canLoseBraces(sourceCode, body))) return true;
  if (style === "multi") return false;
  if (style === "multi-line")
    return isBlock || spansLines(sourceCode, previousTokenEnd(sourceCode, body.range[0]), body);
  const statement = isBlock ? body.body[0]! : body;
  if (isBlock && hasComments(sourceCode, { range: [body.range[0], statement.range[0]] })) return true;
  return statement.type !== "EmptyStatement" && spansLines(sourceCode, statement.range[0], statement);
}

/** A closing `;` does not count: code without semicolons puts it at the start of the next line. */
function spansLines(sourceCode: SourceCode, start: number, { range: [, end] }: AST.Node): boolean {
  const { text } = sourceCode;
  return LINE_BREAK.test(text.slice(start, text[end - 1] === ";" ? previousTokenEnd(sourceCode, end - 1) : end));
}

function canLoseBraces(sourceCode: SourceCode, block: AST.BlockStatement): boolean {
  const [only] = block.body;
  if (!only || block.body.length > 1) return false;
  if (only.type === "VariableDeclaration") return only.kind === "var";
  if (only.type.endsWith("Declaration")) return false;
  return !fencesOffElse(sourceCode, block);
}
