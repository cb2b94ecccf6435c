import { defineRule } from "../../define-rule.js";
import { requireNamedMeta } from "./named-meta.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: 'Require a page to have `<meta name="viewport">`',
      why: "Without it, phones show the page at a desktop's width, scaled down.",
      bad: ['<!doctype html>\n<html lang="en">\n<head><title>Shop</title></head>\n<body></body>\n</html>'],
      good: [
        '<!doctype html>\n<html lang="en">\n<head><meta name="viewport" content="width=device-width"></head>\n<body></body>\n</html>',
      ],
    },
    messages: { missing: 'This page has no `<meta name="viewport">`.', empty: "The viewport has no `content`." },
  },
  create(context) {
    return requireNamedMeta(context, "viewport");
  },
});
