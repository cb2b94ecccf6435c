import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isValidLiteral } from "../../helpers/regex/regex-syntax.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { commentAt, indexOfCode, previousTokenEnd } from "../../helpers/text/scan.js";

/** A character that can both start a statement and continue an expression, first on its line or after a comment. */
const AMBIGUOUS_START = /(?:[\n\r\u2028\u2029]|\*\/)[^\S\n\r\u2028\u2029]*(?:[([`]|\/(?![/*]))/g;
const ENDS_NO_EXPRESSION = new Set<string | undefined>(";,([{=:?&|");

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a line that looks like a new statement but continues the previous one",
      why: "JavaScript inserts no semicolon before `(`, `[`, a backtick or `/`, so the two lines run as one expression.",
      bad: ["const first = second\n[1, 2].forEach(print);"],
      good: ["const first = second;\n[1, 2].forEach(print);"],
      recommended: true,
    },
    messages: { continues: "This line continues the previous one as {{what}}. Add a semicolon, or join the lines." },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;

    return {
      Program() {
        for (const match of text.matchAll(AMBIGUOUS_START)) {
          const offset = match.index + match[0].length - 1;
          if (commentAt(sourceCode, offset)) continue;
          const before = previousTokenEnd(sourceCode, offset);
          if (ENDS_NO_EXPRESSION.has(text[before - 1]) || !LINE_BREAK.test(text.slice(before, offset))) continue;
          const node = sourceCode.getNodeByRangeIndex(offset);
          const what = node && continuationAt(sourceCode, node, offset);
          if (what) context.report({ range: [offset, offset + 1], messageId: "continues", data: { what } });
        }
      },
    };
  },
});

/** How the token at an offset continues an expression, if it could have started one. `node` is the innermost there. */
function continuationAt(sourceCode: SourceCode, node: Node, offset: number): string | false {
  const character = sourceCode.text[offset];
  switch (node.type) {
    case "CallExpression":
      // `()` is no expression.
      return !node.optional && node.arguments.length > 0 && argumentsStart(sourceCode, node) === offset && "a call";
    case "MemberExpression":
      return character === "[" && !node.optional && "a property access";
    case "TemplateElement": {
      const user = node.parent.parent;
      return user.type === "TaggedTemplateExpression" && user.quasi.range[0] === offset && "a tagged template";
    }
    case "BinaryExpression":
      return character === "/" && readsAsRegex(sourceCode, node) && "a division";
    default:
      return false;
  }
}

/** Whether a division is followed by a second slash and flags, as in `a /b/g`. */
function readsAsRegex(sourceCode: SourceCode, division: Node): boolean {
  const outer = division.parent;
  if (outer?.type !== "BinaryExpression" || outer.operator !== "/" || outer.left !== division) return false;
  const slash = indexOfCode(sourceCode, "/", rangeWithParentheses(sourceCode, division)[1]);
  const [word] = /^[\p{ID_Continue}$\\]+/u.exec(sourceCode.text.slice(slash + 1, outer.range[1])) ?? [];
  return word !== undefined && Array.from(word).every((letter) => isValidLiteral(`/./${letter}`, Infinity));
}
