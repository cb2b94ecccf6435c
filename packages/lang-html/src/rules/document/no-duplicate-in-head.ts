import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { attributeOf, keywordOf } from "../../tree/attributes.js";
import { ancestorFinder, openingOf } from "../../tree/elements.js";
import { repeatsAmong } from "../../tree/repeats.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a second title, base, encoding, viewport or canonical link",
      why: "Browsers and search engines use only one of each.",
      bad: [
        '<!doctype html>\n<html lang="en">\n<head><title>Shop</title><title>Teas</title></head>\n<body></body>\n</html>',
      ],
      good: ['<!doctype html>\n<html lang="en">\n<head><title>Shop</title></head>\n<body></body>\n</html>'],
      recommended: true,
    },
    messages: { repeated: "The head already has a `{{kind}}`." },
  },
  create(context) {
    const headAround = ancestorFinder(({ name }) => name === "head");
    const candidates: Element[] = [];
    return {
      Element(element) {
        if (kindOf(element) && headAround(element)) candidates.push(element);
      },
      "Document:exit"() {
        const groups = repeatsAmong(candidates, context.sourceCode.parserServices.holes, kindOf);
        for (const element of groups.flatMap((group) => group.slice(1))) {
          context.report({ range: openingOf(element), messageId: "repeated", data: { kind: kindOf(element) } });
        }
      },
    };
  },
});

function kindOf(element: Element): string | undefined {
  const { name } = element;
  if (name === "title" || name === "base") return element.namespace === "html" ? `<${name}>` : undefined;
  if (name === "link") return keywordOf(element, "rel") === "canonical" ? '<link rel="canonical">' : undefined;
  if (name !== "meta") return undefined;
  if (attributeOf(element, "charset")) return "<meta charset>";
  return keywordOf(element, "name") === "viewport" ? '<meta name="viewport">' : undefined;
}
