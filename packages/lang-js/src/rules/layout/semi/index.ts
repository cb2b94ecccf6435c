import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";
import { isLoop } from "../../../helpers/syntax/statements.js";
import { bracesOf } from "../brackets.js";
import { characterAt, hasLineBreak } from "../gaps.js";
import { alwaysOrNever, optionalFlag } from "../options.js";
import { onTerminated, placeOfMissing, replaceBetweenTokens } from "../terminators.js";
import { canBeContinued, continuesLine, fusesWithNextMember } from "./hazards.js";

const schema = z
  .tuple([
    alwaysOrNever,
    z.strictObject({
      omitLastInOneLineBlock: optionalFlag,
      omitLastInOneLineClassBody: optionalFlag,
      beforeStatementContinuationChars: z.optional(z.enum(["always", "any", "never"])),
    }),
  ])
  .check(
    z.refine(
      ([mode, extra]) => Object.keys(extra).every((key) => key.startsWith("omit") === (mode === "always")),
      '"beforeStatementContinuationChars" goes with "never", and the other keys with "always".',
    ),
  );

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow semicolons at the end of statements",
      why: "Where only some statements have one, it is hard to see where a missing one joins two lines.",
      bad: ["start()", { code: "start();", options: ["never"] }],
      good: ["start();", { code: "start()\n;[1, 2].forEach(step)", options: ["never"] }],
    },
    fixable: "code",
    schema,
    defaultOptions: ["always", {}],
    messages: { missing: "End this with a semicolon.", unwanted: "Remove this semicolon." },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;
    const [mode, extra] = context.options;
    const beforeContinuation = extra.beforeStatementContinuationChars;

    function isOmitted(node: Node): boolean {
      const parent = node.parent!;
      const isInBlock = parent.type === "BlockStatement" || parent.type === "StaticBlock";
      const body = isMember(node)
        ? node.type === "TSEmptyBodyFunctionExpression"
          ? parent.parent!
          : parent
        : undefined;
      if (!(body ? extra.omitLastInOneLineClassBody : isInBlock && extra.omitLastInOneLineBlock)) return false;
      const isLast = text[nextTokenStart(sourceCode, node.range[1])] === "}";
      return isLast && !hasLineBreak(sourceCode, bracesOf(sourceCode, body ?? parent));
    }

    function isRemovable(node: Node): boolean {
      const next = nextTokenStart(sourceCode, node.range[1]);
      if (next === text.length || text[next] === "}" || text[next] === ";") return true;
      const end = previousTokenEnd(sourceCode, node.range[1] - 1);
      if (!hasLineBreak(sourceCode, [end, next])) return false;
      if (isMember(node)) return !continuesLine(sourceCode, next) && !fusesWithNextMember(sourceCode, node, next);
      return (
        !continuesLine(sourceCode, next) || (beforeContinuation === "never" && !canBeContinued(sourceCode, node, end))
      );
    }

    function isWanted(node: Node, isPresent: boolean): boolean {
      if (mode === "always") return !isOmitted(node);
      if (isPresent) return !isRemovable(node);
      if (beforeContinuation !== "always" || isMember(node)) return false;
      return continuesLine(sourceCode, nextTokenStart(sourceCode, node.range[1]));
    }

    return onTerminated((node) => {
      const end = node.range[1];
      const isPresent = text[end - 1] === ";";
      if (!takesSemicolon(node) || isWanted(node, isPresent) === isPresent) return;
      if (isPresent) {
        const range = characterAt(end - 1);
        context.report({ range, messageId: "unwanted", fix: () => replaceBetweenTokens(sourceCode, range, "") });
      } else {
        const place = placeOfMissing(sourceCode, end);
        context.report({ ...place, messageId: "missing", fix: (fixer) => fixer.insertTextAfter(node, ";") });
      }
    });
  },
});

function takesSemicolon(node: Node): boolean {
  switch (node.type) {
    case "VariableDeclaration":
      return !isLoop(node.parent) || node.parent.body === node;
    case "ExportNamedDeclaration":
      return !node.declaration;
    case "ExportDefaultDeclaration":
      return !node.declaration.type.endsWith("Declaration") && node.declaration.type !== "TSDeclareFunction";
    default:
      return true;
  }
}

function isMember(node: Node): boolean {
  return node.parent?.type === "ClassBody" || node.type === "TSEmptyBodyFunctionExpression";
}
