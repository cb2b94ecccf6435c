import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { commentAt } from "../../../helpers/text/scan.js";
import { hasLineBreak, spaceAfter, spaceBefore, type Side } from "../gaps.js";
import { pairsOf, type ObjectNode, type Pair } from "./pairs.js";
import { settingsOption } from "./settings.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require one way of spacing or aligning the colons of an object",
      why: "Keys and values are easier to pair up when every colon is spaced alike.",
      bad: [
        "const point = { x : 1, y:2 };",
        { code: "const size = {\n  width: 1,\n  top: 2\n};", options: [{ align: "value" }] },
      ],
      good: [
        "const point = { x: 1, y: 2 };",
        { code: "const size = {\n  width: 1,\n  top:   2\n};", options: [{ align: "value" }] },
      ],
    },
    fixable: "whitespace",
    schema: z.tuple([settingsOption]),
    defaultOptions: [{}],
    messages: {
      tooLittle: "There is too little space {{side}} the colon of `{{key}}`.",
      tooMuch: "There is too much space {{side}} the colon of `{{key}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [settings] = context.options;

    function check(object: ObjectNode): void {
      for (const pair of pairsOf(sourceCode, object, settings)) {
        compare(pair, "before", spaceBefore(sourceCode, pair.colon));
        compare(pair, "after", spaceAfter(sourceCode, pair.colon + 1));
      }
    }

    function compare({ property, colon, spacing }: Pair, side: Side["name"], space: Range): void {
      const width = space[1] - space[0];
      const wanted = spacing[side];
      const most = wanted > 0 && spacing.allowsMore ? Infinity : wanted;
      if ((width >= wanted && width <= most) || (wanted > 0 && hasLineBreak(sourceCode, space))) return;

      // The fix keeps the spaces next to the colon, and adds or removes the others.
      const kept = Math.min(width, wanted);
      const range: Range = side === "before" ? [space[0], space[1] - kept] : [space[0] + kept, space[1]];
      const wouldJoinComment = side === "before" && commentAt(sourceCode, space[0] - 1)?.type === "Line";
      context.report({
        range: width > wanted ? [Math.min(space[0], colon), space[1]] : neighbourOf(space, side),
        messageId: width > wanted ? "tooMuch" : "tooLittle",
        data: { side, key: staticPropertyName(property) ?? sourceCode.getText(property.key) },
        fix: () => (wouldJoinComment ? null : { range, text: " ".repeat(wanted - kept) }),
      });
    }

    function neighbourOf(range: Range, side: Side["name"]): Range {
      const find = side === "before" ? "getTokenBefore" : "getTokenAfter";
      return sourceCode[find]({ range }, { includeComments: true })!.range;
    }

    return settings.aligned ? { ObjectExpression: check } : { ObjectExpression: check, ObjectPattern: check };
  },
});
