import { defineRule } from "../../define-rule.js";
import { attributeOf, keywordOf } from "../../tree/attributes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a viewport that turns zooming off",
      why: "People with low vision need to zoom.",
      bad: ['<meta name="viewport" content="width=device-width, user-scalable=no">'],
      good: ['<meta name="viewport" content="width=device-width">'],
    },
    messages: { notScalable: "This `user-scalable` setting stops users from zooming. Remove it." },
  },
  create(context) {
    return {
      Element(element) {
        if (element.name !== "meta" || keywordOf(element, "name") !== "viewport") return;
        const content = attributeOf(element, "content");
        if (content && /\buser-scalable\s*=\s*(?:no|0)(?![\w.])/i.test(content.value)) {
          context.report({ range: content.nameRange, messageId: "notScalable" });
        }
      },
    };
  },
});
