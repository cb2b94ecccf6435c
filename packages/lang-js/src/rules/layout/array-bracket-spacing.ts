import * as z from "zod/mini";
import type { Node, NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { bracketsOf, insideOf } from "./brackets.js";
import { alwaysOrNever, optionalFlag } from "./options.js";
import { checkSpace, SPACE_MESSAGES } from "./spaces.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow spaces inside the brackets of an array",
      why: "Arrays that are all spaced alike are quicker to scan.",
      bad: ["const sizes = [ 1, 2 ];", { code: "const sizes = [1, 2];", options: ["always"] }],
      good: ["const sizes = [1, 2];"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      alwaysOrNever.check(z.describe("`always` requires `[ a, b ]`, and `never` requires `[a, b]`.")),
      z.strictObject({
        singleValue: optionalFlag.check(
          z.describe("Whether an array with one element has spaces. This overrides the first option."),
        ),
        objectsInArrays: optionalFlag.check(
          z.describe(
            "Whether there is a space between a bracket and an object next to it. This overrides the first option.",
          ),
        ),
        arraysInArrays: optionalFlag.check(
          z.describe(
            "Whether there is a space between a bracket and an array next to it. This overrides the first option.",
          ),
        ),
      }),
    ]),
    defaultOptions: ["never", {}],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { singleValue, objectsInArrays, arraysInArrays }] = context.options;
    const isSpaced = mode === "always";

    function wantsSpaceBeside(element: Node | null | undefined, count: number): boolean {
      if (count === 1 && singleValue === !isSpaced) return singleValue;
      const type = element?.type;
      if (type === "ObjectExpression" || type === "ObjectPattern") return objectsInArrays ?? isSpaced;
      if (type === "ArrayExpression" || type === "ArrayPattern") return arraysInArrays ?? isSpaced;
      return isSpaced;
    }

    function check(node: NodeOfType<"ArrayExpression" | "ArrayPattern">): void {
      const { elements } = node;
      if (isSpaced && elements.length === 0) return;
      const [opening, closing] = insideOf(sourceCode, bracketsOf(sourceCode, node));
      checkSpace(context, opening, wantsSpaceBeside(elements[0], elements.length));
      if (elements.length > 0) checkSpace(context, closing, wantsSpaceBeside(elements.at(-1), elements.length));
    }

    return { ArrayExpression: check, ArrayPattern: check };
  },
});
