import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { fencesOffElse, replaceStatement } from "../../helpers/fixes/replace-statement.js";
import { hasComments } from "../../helpers/text/comments.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";

const mode = z.enum(["all", "multi", "multi-line", "multi-or-nest"]);

type Style = z.output<typeof mode>;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require braces around the bodies of `if`, `else` and loops, or only where they are needed",
      why: "If someone adds a second statement to a body without braces, it looks like part of the body but is not.",
      bad: ["if (done) stop();", { code: "if (done) { stop(); }", options: ["multi"] }],
      good: ["if (done) { stop(); }", { code: "if (done) stop();", options: ["multi-line"] }],
    },
    fixable: "code",
    schema: z.tuple([
      mode.check(
        z.describe(
          "`all` requires braces everywhere. `multi` disallows them around a single statement. `multi-line` makes them optional for a statement on the same line as its `if`, `else` or loop. `multi-or-nest` disallows them around a single statement of one line, and requires them otherwise.",
        ),
      ),
      z
        .optional(z.literal("consistent"))
        .check(z.describe("With `consistent`, all branches of an `if` need braces if one branch does.")),
    ]),
    defaultOptions: ["all"],
    messages: {
      missing: "Put braces around the body of this `{{keyword}}`.",
      needless: "Remove the braces around the body of this `{{keyword}}`.",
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

/** A body may go without braces if it is one statement, and that ends by the line which the style allows. */
function wantsBraces(sourceCode: SourceCode, body: AST.Statement, style: Style): boolean {
  const statement = style === "all" ? undefined : bareFormOf(sourceCode, body);
  if (!statement) return true;
  // A closing `;` does not count: code without semicolons puts it at the start of the next line.
  const end = previousTokenEnd(
    sourceCode,
    statement.range[1] - Number(sourceCode.text[statement.range[1] - 1] === ";"),
  );
  return sourceCode.getLineFromIndex(end) > lastLineFor(sourceCode, statement, body, style);
}

/** The last line on which a statement without braces may end. 0 keeps the braces that it has. */
function lastLineFor(sourceCode: SourceCode, statement: AST.Statement, body: AST.Statement, style: Style): number {
  if (style === "multi") return Infinity;
  const lead: Range = [previousTokenEnd(sourceCode, statement.range[0]), statement.range[0]];
  const isNested = style === "multi-or-nest";
  const keepsBraces = statement !== body && (!isNested || hasComments(sourceCode, { range: lead }));
  return keepsBraces ? 0 : sourceCode.getLineFromIndex(lead[isNested ? 1 : 0]);
}

/** The statement that can be a body by itself. The grammar takes no declaration there, but counts `var` as a statement. */
function bareFormOf(sourceCode: SourceCode, body: AST.Statement): AST.Statement | undefined {
  if (body.type !== "BlockStatement") return body;
  const isStatement = (item: AST.Node): boolean =>
    item.type.endsWith("Statement") || ("kind" in item && item.kind === "var");
  return body.body.length === 1 && !fencesOffElse(sourceCode, body) ? body.body.find(isStatement) : undefined;
}
