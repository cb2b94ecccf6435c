import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { NodeOfType } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { countGraphemes } from "../../../helpers/text/graphemes.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { commentAt, previousTokenEnd } from "../../../helpers/text/scan.js";
import { bracketsOf } from "../brackets.js";
import { hasLineBreak, spaceAfter, spaceBefore, type Side } from "../gaps.js";
import { colonOf, groupsOf, isKeyValuePair, type KeyValuePair } from "./groups.js";
import { settingsOption, type Spacing } from "./settings.js";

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
      tooLittle: 'There is too little space {{side}} the colon of "{{key}}".',
      tooMuch: 'There is too much space {{side}} the colon of "{{key}}".',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ singleLine, multiLine, aligned }] = context.options;

    function checkSide(pair: KeyValuePair, side: Side["name"], space: Range, spacing: Spacing): void {
      const [start, end] = space;
      const wanted = spacing[side];
      const excess = end - start - wanted;
      if (excess === 0 || (wanted > 0 && ((excess > 0 && spacing.allowsMore) || hasLineBreak(sourceCode, space))))
        return;
      const data = { side, key: staticPropertyName(pair) ?? sourceCode.getText(pair.key) };
      const isBefore = side === "before";
      if (excess > 0) {
        const surplus: Range = isBefore ? [start, start + excess] : [end - excess, end];
        const endsComment = isBefore && commentAt(sourceCode, start - 1)?.type === "Line";
        context.report({
          range: isBefore ? space : [start - 1, end],
          messageId: "tooMuch",
          data,
          fix: (fixer) => (endsComment ? null : fixer.removeRange(surplus)),
        });
      } else {
        const query = { includeComments: true };
        const edge = isBefore ? start : end;
        context.report({
          node: isBefore
            ? sourceCode.getTokenBefore({ range: space }, query)!
            : sourceCode.getTokenAfter({ range: space }, query)!,
          messageId: "tooLittle",
          data,
          fix: () => ({ range: [edge, edge], text: " ".repeat(-excess) }),
        });
      }
    }

    function check(pair: KeyValuePair, spacing: Spacing): void {
      const colon = colonOf(sourceCode, pair);
      checkSide(pair, "before", spaceBefore(sourceCode, colon), spacing);
      checkSide(pair, "after", spaceAfter(sourceCode, colon + 1), spacing);
    }

    function keyText(pair: KeyValuePair): string {
      return sourceCode.text.slice(pair.range[0], previousTokenEnd(sourceCode, colonOf(sourceCode, pair)));
    }

    function checkAligned(group: KeyValuePair[], spacing: Spacing, side: Side["name"]): void {
      const widths = group.map((pair) => countGraphemes(keyText(pair)));
      const widest = widths.reduce((a, b) => Math.max(a, b));
      group.forEach((pair, index) => check(pair, { ...spacing, [side]: spacing[side] + widest - widths[index]! }));
    }

    function checkObject(node: NodeOfType<"ObjectExpression" | "ObjectPattern">): void {
      const spansLines = hasLineBreak(sourceCode, bracketsOf(sourceCode, node));
      if (!aligned || !spansLines) {
        for (const member of node.properties)
          if (isKeyValuePair(member)) check(member, spansLines ? multiLine : singleLine);
        return;
      }
      for (const group of groupsOf(sourceCode, node.properties)) {
        if (group.length > 1 && hasLineBreak(sourceCode, [group[0]!.range[0], group.at(-1)!.range[1]])) {
          checkAligned(group, aligned, aligned.on === "colon" ? "before" : "after");
        } else {
          for (const pair of group) check(pair, multiLine);
        }
      }
    }

    return aligned ? { ObjectExpression: checkObject } : { ObjectExpression: checkObject, ObjectPattern: checkObject };
  },
});
