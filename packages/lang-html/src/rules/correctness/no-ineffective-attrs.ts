import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { setOf, wordsOf } from "../../facts/words.js";
import { attributeOf, isUnknown, keywordOf, mayHave, removeAttribute } from "../../tree/attributes.js";

/** Says why an attribute has no effect on an element, if it has none. */
type Check = (element: Element) => string | undefined;

const TEXT = "text search url tel email password";
const RANGED = "date month week time datetime-local number range";
/** By element, then by attribute. */
const CHECKS = new Map<string, Map<string, Check>>();

function add(elements: string, attributes: string, check: Check): void {
  for (const element of wordsOf(elements)) {
    const checks = CHECKS.get(element) ?? new Map<string, Check>();
    for (const attribute of wordsOf(attributes)) checks.set(attribute, check);
    CHECKS.set(element, checks);
  }
}

function needs(other: string): Check {
  return (element) => (mayHave(element, other) ? undefined : `without "${other}"`);
}

function needsKeyword(other: string, fallback: string, keywords: string): Check {
  const effective = setOf(keywords);
  return (element) => {
    const keyword = keywordOf(element, other) || fallback;
    return effective.has(keyword) || isUnknown(element, other) ? undefined : `where "${other}" is "${keyword}"`;
  };
}

add("input", "multiple", needsKeyword("type", "text", "email file"));
add("input", "accept", needsKeyword("type", "text", "file"));
add("input", "readonly", needsKeyword("type", "text", `${TEXT} date month week time datetime-local number hidden`));
add("input", "min max step", needsKeyword("type", "text", RANGED));
add("input", "pattern minlength maxlength size", needsKeyword("type", "text", TEXT));
add("input", "placeholder", needsKeyword("type", "text", `${TEXT} number`));
add("input", "list", needsKeyword("type", "text", `text search url tel email color ${RANGED}`));
add("button", "formaction formenctype formmethod formnovalidate formtarget", needsKeyword("type", "submit", "submit"));
add("form", "enctype", needsKeyword("method", "get", "post"));
add("a area", "download ping target", needs("href"));
add("audio video", "controlslist", needs("controls"));
add("script", "defer", needs("src"));
add("script", "async", (script) =>
  keywordOf(script, "type") === "module" || isUnknown(script, "type") ? undefined : needs("src")(script),
);
add("img", "usemap", (image) => (attributeOf(image, "ismap") ? 'beside "ismap"' : undefined));

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow attributes that have no effect where they stand",
      why: "The author expects something that the browser will not do.",
      bad: ['<input type="checkbox" readonly>', "<script defer>start();</script>"],
      good: ['<input type="checkbox" disabled>', '<script defer src="start.js"></script>'],
    },
    hasSuggestions: true,
    messages: { ineffective: '"{{name}}" has no effect {{reason}}.', remove: 'Remove "{{name}}".' },
  },
  create(context) {
    return {
      Attribute(attribute) {
        const { name, parent } = attribute;
        const reason = CHECKS.get(parent.name)?.get(name)?.(parent);
        if (!reason) return;
        context.report({
          range: attribute.nameRange,
          messageId: "ineffective",
          data: { name, reason },
          suggest: [
            {
              messageId: "remove",
              data: { name },
              fix: (fixer) => removeAttribute(fixer, context.sourceCode.text, attribute),
            },
          ],
        });
      },
    };
  },
});
