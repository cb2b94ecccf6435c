import type { Range } from "@polyglint/core";
import { foreignContent } from "parse5";
import type { Attribute } from "../../ast.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require lower case in the names of elements and attributes",
      why: "HTML ignores their case, so one spelling makes them easy to search for. SVG's mixed-case names are kept.",
      bad: ['<DIV Class="note"></DIV>'],
      good: ['<div class="note"></div>', '<svg viewBox="0 0 8 8"><clipPath /></svg>'],
    },
    fixable: "code",
    messages: { wrongCase: 'Write "{{written}}" as "{{name}}".' },
  },
  create(context) {
    const { text } = context.sourceCode;

    /** Reports the first of a name's places that differs from it, and mends them all. */
    function check(name: string, places: Range[]): void {
      const wrong = places.filter((place) => text.slice(...place) !== name);
      const [range] = wrong;
      if (!range) return;
      context.report({
        range,
        messageId: "wrongCase",
        data: { name, written: text.slice(...range) },
        fix: (fixer) => wrong.map((place) => fixer.replaceTextRange(place, name)),
      });
    }

    return {
      Element({ name, hasDynamicName, startTag, endTag }) {
        if (startTag && !hasDynamicName)
          check(name, endTag ? [startTag.nameRange, endTag.nameRange] : [startTag.nameRange]);
      },
      Attribute(attribute) {
        const { name, nameRange, parent } = attribute;
        // Bindings such as lit's `.valueAsDate=${date}` and a component's properties are case-sensitive.
        if (attribute.hasDynamicName || parent.hasDynamicName || (attribute.hasDynamicValue && /^[.@]/.test(name)))
          return;
        if (text.slice(...nameRange) !== name) check(spellingOf(attribute), [nameRange]);
      },
    };
  },
});

function spellingOf({ name, parent }: Attribute): string {
  if (parent.namespace === "html") return name;
  const token = { attrs: [{ name, value: "" }] } as Parameters<typeof foreignContent.adjustTokenSVGAttrs>[0];
  if (parent.namespace === "svg") foreignContent.adjustTokenSVGAttrs(token);
  else foreignContent.adjustTokenMathMLAttrs(token);
  return token.attrs[0]!.name;
}
