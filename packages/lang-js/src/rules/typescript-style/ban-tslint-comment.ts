import type { Fix, Range } from "@polyglint/core";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { removal } from "../../helpers/fixes/edits.js";
import { textBeside } from "../../helpers/text/comments.js";
import { isMultiline, lineStartOf } from "../../helpers/text/lines.js";
import type { Comment } from "../../ast/index.js";

/** What may follow `tslint:`, by https://palantir.github.io/tslint/usage/rule-flags/ */
const FLAGS = new Set(["disable", "enable"].flatMap((verb) => [verb, `${verb}-line`, `${verb}-next-line`]));

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow comments that turn TSLint's rules on or off",
      why: "TSLint is retired. Such a comment has no effect, but looks as if it had.",
      bad: ["// tslint:disable-next-line:no-console\nconsole.log(total);"],
      good: ["// We moved from tslint to another linter.\nconsole.log(total);"],
    },
    fixable: "code",
    messages: { retired: "This comment is for TSLint, and has no effect. Remove it." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const node of sourceCode.getAllComments()) {
          const [word = ""] = node.value.trimStart().split(/\s/, 1);
          const [tool, flag = ""] = word.split(":");
          if (tool === "tslint" && FLAGS.has(flag))
            context.report({ node, messageId: "retired", fix: () => remove(sourceCode, node) });
        }
      },
    };
  },
});

function remove(sourceCode: SourceCode, comment: Comment): Fix {
  const { text, lineStartIndices } = sourceCode;
  const [before, after] = textBeside(sourceCode, comment);
  const [start, end] = comment.range;
  if (!before && !after) {
    const nextLine = lineStartIndices[sourceCode.getLineFromIndex(end)] ?? text.length;
    return removal([lineStartOf(sourceCode, start), nextLine]);
  }
  const range: Range = before
    ? [text.slice(0, start).trimEnd().length, end]
    : [start, text.length - text.slice(end).trimStart().length];
  if (!before || !after) return removal(range);
  // A line break in a comment can end a statement.
  return { range, text: isMultiline(sourceCode, comment) ? sourceCode.lineEnd : /\s/.test(text[end]!) ? "" : " " };
}
