import type { Fix, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { lineStartOf } from "../../../helpers/text/lines.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import { hasLineBreak, lineBreaksIn, spacesIn } from "../gaps.js";
import { endOfCode } from "../terminators.js";
import { KINDS, kindsOf } from "./kinds.js";
import { breakLine } from "../line-breaks.js";

const kind = z.enum(KINDS);
const kinds = z.union([kind, z.array(kind).check(z.minLength(1))]);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow blank lines between given kinds of statement",
      why: "Blank lines in the same places everywhere show a function's steps at a glance.",
      bad: [
        { code: "if (a) {\n  b();\n}\nc();", options: [{ blankLine: "always", prev: "block-like", next: "*" }] },
        { code: "let a;\n\nlet b;", options: [{ blankLine: "never", prev: "let", next: "let" }] },
      ],
      good: [
        {
          code: "function f() {\n  a();\n\n  return b;\n}",
          options: [{ blankLine: "always", prev: "*", next: "return" }],
        },
      ],
    },
    fixable: "whitespace",
    schema: z.array(
      z
        .strictObject({
          blankLine: z
            .enum(["any", "never", "always"])
            .check(
              z.describe(
                "`always` requires a blank line between the two statements, `never` disallows it, and `any` allows both.",
              ),
            ),
          prev: kinds.check(
            z.describe(
              "The kind or kinds of the first statement. Most kinds are the statement's first keyword, and `*` is any statement. `block` is a lone block, `block-like` is any statement that ends in a block, and `iife` is a function that is called immediately. `cjs-import` is a declaration with `require()`, and `cjs-export` is an assignment to `exports` or `module.exports`. `multiline-` and `singleline-` limit a kind by its length.",
            ),
          ),
          next: kinds.check(z.describe("The kind or kinds of the second statement, as for `prev`.")),
        })
        .check(
          z.describe(
            "A setting for pairs of neighboring statements. If several settings match a pair, the last one applies.",
          ),
        ),
    ),
    messages: {
      missing: "Put a blank line before this statement.",
      unwanted: "Remove the blank line before this statement.",
    },
  },
  create(context) {
    const { sourceCode, options } = context;
    if (options.length === 0) return {};

    const settings = options.map(({ blankLine, prev, next }) => ({
      blankLine,
      above: new Set([prev].flat()),
      below: new Set([next].flat()),
    }));

    function check(statements: readonly Node[]): void {
      if (statements.length < 2) return;
      const labels = statements.map((statement) => kindsOf(sourceCode, statement));
      const isIn = (index: number, named: Set<string>): boolean => labels[index]!.some((label) => named.has(label));
      for (let index = 1; index < statements.length; index++) {
        const node = statements[index]!;
        const setting = settings.findLast(({ above, below }) => isIn(index - 1, above) && isIn(index, below));
        if (!setting || setting.blankLine === "any") continue;
        const spaces = spacesIn(sourceCode, gapAfter(sourceCode, statements[index - 1]!));
        const blanks = spaces.filter((space) => lineBreaksIn(sourceCode, space) > 1);
        if (setting.blankLine === "always" && blanks.length === 0) {
          context.report({ node, messageId: "missing", fix: () => addBlankLine(sourceCode, spaces) });
        } else if (setting.blankLine === "never" && blanks.length > 0) {
          const fix = (): Fix | null => (blanks.length === 1 ? removeBlankLines(sourceCode, blanks[0]!) : null);
          context.report({ node, messageId: "unwanted", fix });
        }
      }
    }

    return {
      Program: (node) => check(node.body),
      BlockStatement: (node) => check(node.body),
      StaticBlock: (node) => check(node.body),
      TSModuleBlock: (node) => check(node.body),
      SwitchStatement: (node) => check(node.cases),
      SwitchCase: (node) => check(node.consequent),
    };
  },
});

/**
 * The gap in which a reader sees a statement end. Code without semicolons has lines such as `;[a] = b`, where the
 * line break comes before the `;` of the statement above.
 */
function gapAfter(sourceCode: SourceCode, statement: Node): Range {
  const gaps = [statement.range[1], endOfCode(sourceCode, statement)].map((end): Range => [
    end,
    nextTokenStart(sourceCode, end),
  ]);
  return gaps.find((gap) => hasLineBreak(sourceCode, gap)) ?? gaps[0]!;
}

/** Comments on the last line of a statement stay with it. */
function addBlankLine(sourceCode: SourceCode, spaces: Range[]): Fix | null {
  const broken = spaces.find((space) => hasLineBreak(sourceCode, space));
  const [start] = broken ?? spaces.at(-1)!;
  return breakLine(sourceCode, [start, start], sourceCode.lineEnd.repeat(broken ? 1 : 2));
}

function removeBlankLines(sourceCode: SourceCode, [start, end]: Range): Fix {
  const secondLine = sourceCode.lineStartIndices[sourceCode.getLineFromIndex(start)]!;
  const { text } = sourceCode;
  return { range: [start, end], text: text.slice(start, secondLine) + text.slice(lineStartOf(sourceCode, end), end) };
}
