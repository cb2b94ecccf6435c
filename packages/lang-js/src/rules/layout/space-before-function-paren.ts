import * as z from "zod/mini";
import type { FunctionLike } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { methodOf, parametersStart } from "../../helpers/functions/functions.js";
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
      z.union([alwaysOrNever, z.strictObject({ anonymous: override, named: override, asyncArrow: override })]),
    ]),
    defaultOptions: ["always"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [option] = context.options;

    function check(node: FunctionLike): void {
      const kind = kindOf(node);
      const mode = kind && (typeof option === "string" ? option : (option[kind] ?? "always"));
      if (!mode || mode === "ignore") return;
      const start = parametersStart(sourceCode, node);
      if (sourceCode.text[start] !== "(") return;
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

/** The space in `function* ()` is for `generator-star-spacing` to judge. */
function kindOf(node: FunctionLike): "asyncArrow" | "named" | "anonymous" | undefined {
  if (node.type === "ArrowFunctionExpression") return node.async && !node.typeParameters ? "asyncArrow" : undefined;
  if (node.id || methodOf(node)) return "named";
  return node.generator ? undefined : "anonymous";
}
