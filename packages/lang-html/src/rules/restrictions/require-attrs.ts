import * as z from "zod/mini";
import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { addAttribute, attributeOf, isUnknown, quoted, replaceValue } from "../../tree/attributes.js";
import { fixOrSuggest } from "../../tree/edits.js";
import { openingOf } from "../../tree/elements.js";

const condition = z.strictObject({
  attr: z.string().check(z.describe("The attribute that the condition tests.")),
  kind: z
    .enum(["present", "absent", "equal", "not-equal"])
    .check(
      z.describe(
        "`present` and `absent` test whether the element has the attribute. `equal` and `not-equal` compare it with `value`.",
      ),
    ),
  value: z.optional(z.string()).check(z.describe("The value to compare with.")),
});

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the attributes that you list",
      why: "A project may depend on an attribute, for example for lazy loading or in tests.",
      bad: [
        { code: '<img src="map.png" alt="Map">', options: [{ tag: "img", attr: "loading", value: "lazy" }] },
        {
          code: '<img src="map.png" alt="Map" loading="eager">',
          options: [{ tag: "img", attr: "loading", value: "lazy" }],
        },
      ],
      good: [
        {
          code: '<img src="map.png" alt="Map" loading="lazy">',
          options: [{ tag: "img", attr: "loading", value: "lazy" }],
        },
      ],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.array(
      z.strictObject({
        tag: z.string().check(z.describe("The name of the element to check.")),
        attr: z.string().check(z.describe("The attribute that the element must have.")),
        value: z
          .optional(z.string())
          .check(z.describe("The value that the attribute must have. Without this key, any value is allowed.")),
        message: z.optional(z.string()).check(z.describe("A message to show instead of the default one.")),
        conditions: z
          .optional(z.array(condition))
          .check(z.describe("The attribute is required only on elements that meet all of these conditions.")),
      }),
    ),
    messages: {
      missing: "`<{{tag}}>` needs the attribute `{{attr}}`.",
      different: "`{{attr}}` must be `{{value}}` on `<{{tag}}>`.",
      set: 'Set `{{attr}}="{{value}}"`.',
      custom: "{{message}}",
    },
  },
  create(context) {
    return {
      Element(element) {
        if (element.implied) return;
        for (const { tag, attr, value, message, conditions = [] } of context.options) {
          const name = attr.toLowerCase();
          if (tag.toLowerCase() !== element.name.toLowerCase() || isUnknown(element, name)) continue;
          if (!conditions.every((each) => holds(each, element))) continue;
          const attribute = attributeOf(element, name);
          if (attribute && (value === undefined || (attribute.valueRange && attribute.value === value))) continue;
          context.report({
            range: attribute?.range ?? openingOf(element),
            messageId: message ? "custom" : attribute ? "different" : "missing",
            data: { tag, attr, value, message },
            // The config asks for the attribute, but a value that an author wrote is not overwritten unasked.
            ...(value !== undefined &&
              fixOrSuggest(context.sourceCode, !attribute, {
                messageId: "set",
                data: { attr, value },
                fix: (fixer) =>
                  attribute
                    ? replaceValue(fixer, attribute, value)
                    : addAttribute(fixer, element, `${attr}=${quoted(value)}`),
              })),
          });
        }
      },
    };
  },
});

/** Whether a condition is sure to hold. */
function holds({ attr, kind, value }: z.output<typeof condition>, element: Element): boolean {
  const name = attr.toLowerCase();
  const attribute = attributeOf(element, name);
  if (kind === "present") return attribute !== undefined;
  if (isUnknown(element, name)) return false;
  if (kind === "absent") return attribute === undefined;
  return (attribute !== undefined && attribute.value === value) === (kind === "equal");
}
