import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import { isLoop } from "../../../helpers/syntax/statements.js";
import { bracesOf } from "../brackets.js";
import { characterAt, hasLineBreak } from "../gaps.js";
import { alwaysOrNever, optionalFlag } from "../options.js";
import { onTerminated, placeOfMissing, replaceBetweenTokens } from "../terminators.js";
import { boundaryAfter, type Boundary } from "./boundary.js";

const schema = z
  .tuple([
    alwaysOrNever.check(
      z.describe(
        "`always` requires semicolons. `never` disallows them, except where the code would change its meaning without one.",
      ),
    ),
    z.strictObject({
      omitLastInOneLineBlock: optionalFlag.check(
        z.describe("With `always`, whether to disallow the last semicolon in a block that is on one line."),
      ),
      omitLastInOneLineClassBody: optionalFlag.check(
        z.describe("With `always`, whether to disallow the last semicolon in a class body that is on one line."),
      ),
      beforeStatementContinuationChars: z
        .optional(z.enum(["always", "any", "never"]))
        .check(
          z.describe(
            "With `never`, what to do with an optional semicolon before a line that starts with a character such as `(` or `[`. `always` requires it, `never` disallows it, and `any`, the default, allows both.",
          ),
        ),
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
      why: "When only some statements have a semicolon, it is hard to notice a missing one that joins two lines.",
      bad: ["start()", { code: "start();", options: ["never"] }],
      good: ["start();", { code: "start()\n;[1, 2].forEach(step)", options: ["never"] }],
    },
    fixable: "code",
    schema,
    defaultOptions: ["always", {}],
    messages: { missing: "Add a semicolon here.", unwanted: "Remove this semicolon." },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;
    const [mode, extra] = context.options;
    /** Whether `"never"` wants a semicolon at each kind of boundary. `undefined` leaves it to the author. */
    const wantedAt: Record<Boundary, boolean | undefined> = {
      plain: false,
      deceptive: { always: true, never: false, any: undefined }[extra.beforeStatementContinuationChars ?? "any"],
      open: true,
    };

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

    function isWanted(node: Node): boolean | undefined {
      if (mode === "always") return !isOmitted(node);
      const boundary = boundaryAfter(sourceCode, node);
      // The option for deceptive boundaries is about statements alone.
      return boundary === "deceptive" && isMember(node) ? undefined : wantedAt[boundary];
    }

    return onTerminated((node) => {
      const end = node.range[1];
      const isPresent = text[end - 1] === ";";
      if (!takesSemicolon(node) || (isWanted(node) ?? isPresent) === isPresent) return;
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
