import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { ELEMENT_NAMES } from "../../facts/elements.js";
import { ancestorFinder, openingOf } from "../../tree/elements.js";

const LANGUAGES = { html: "HTML", svg: "SVG", mathml: "MathML" };

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow elements that HTML, SVG and MathML do not define",
      why: "A misspelled element has no meaning and no default style. Names with a hyphen are custom elements, and are allowed.",
      bad: ["<sectoin></sectoin>", "<svg><circel /></svg>"],
      good: [
        "<section></section>",
        "<user-card></user-card>",
        { code: "<content-area><page></page></content-area>", options: [{ allow: ["page"] }] },
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({ allow: z.array(z.string()).check(z.describe("The names of other elements to allow.")) }),
    ]),
    defaultOptions: [{ allow: [] }],
    messages: { unknown: "{{language}} has no element `<{{name}}>`." },
  },
  create(context) {
    const [{ allow }] = context.options;
    if (context.sourceCode.parserServices.holes.traits.hasComponents) return {};
    // These hold the elements of other vocabularies, such as RDF and OpenMath.
    const metadataAround = ancestorFinder(({ name }) => name === "metadata");
    const annotationAround = ancestorFinder(({ name }) => name === "annotation-xml");
    return {
      Element(element) {
        const { name, namespace } = element;
        if (ELEMENT_NAMES[namespace].has(name) || element.hasDynamicName || /[-:]/.test(name)) return;
        if (allow.some((allowed) => allowed.toLowerCase() === name.toLowerCase()) || metadataAround(element)) return;
        if (namespace === "mathml" && annotationAround(element)) return;
        context.report({
          range: openingOf(element),
          messageId: "unknown",
          data: { name, language: LANGUAGES[namespace] },
        });
      },
    };
  },
});
