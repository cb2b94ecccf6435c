import * as z from "zod/mini";
import type { FunctionLike } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { parametersStart } from "../../helpers/functions/functions.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { characterAt, hasSpace, sideBefore } from "./gaps.js";
import { alwaysOrNever } from "./options.js";
import { reportSpace, SPACE_MESSAGES } from "./spaces.js";

const override = z.optional(z.enum(["always", "never", "ignore"]));

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow a space before a function's parameters",
      why: "A definition is easier to search for when it is always spaced alike.",
      bad: ["function start() {}", { code: "function start () {}", options: ["never"] }],
      good: ["function start () {}"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .union([
          alwaysOrNever,
          z.strictObject({
            anonymous: override.check(z.describe("The setting for `function () {}`.")),
            named: override.check(z.describe("The setting for named functions and methods.")),
            asyncArrow: override.check(z.describe("The setting for `async () => {}`.")),
          }),
        ])
        .check(
          z.describe(
            "`always` requires `function run ()`, and `never` requires `function run()`. An object sets `always`, `never` or `ignore` for each kind of function. A missing key means `always`.",
          ),
        ),
    ]),
    defaultOptions: ["always"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [option] = context.options;

    function check(node: FunctionLike): void {
      const start = parametersStart(sourceCode, node);
      if (sourceCode.text[start] !== "(") return;
      const key = optionKeyAt(sourceCode, node, start);
      const mode = key && (typeof option === "string" ? option : (option[key] ?? "always"));
      if (!mode || mode === "ignore") return;
      const side = sideBefore(sourceCode, characterAt(start));
      const wanted = mode === "always";
      if (hasSpace(sourceCode, side.gap) === wanted) return;
      // The space goes before any comment.
      reportSpace(context, { ...side, space: [side.gap[0], side.gap[0]] }, wanted);
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
      TSDeclareFunction: check,
      TSEmptyBodyFunctionExpression: check,
    };
  },
});

/** What stands before the parameters decides which option applies: `async`, `function` or a name. After `*`, none does. */
function optionKeyAt(
  sourceCode: SourceCode,
  node: FunctionLike,
  parameters: number,
): "asyncArrow" | "anonymous" | "named" | undefined {
  const textUpTo = (offset: number): string =>
    sourceCode.text.slice(node.range[0], previousTokenEnd(sourceCode, offset));
  if (node.type === "ArrowFunctionExpression") return textUpTo(parameters) === "async" ? "asyncArrow" : undefined;
  const head = textUpTo(node.typeParameters?.range[0] ?? parameters);
  if (head.endsWith("*")) return undefined;
  return /(?:^|[\s/])function$/.test(head) ? "anonymous" : "named";
}
