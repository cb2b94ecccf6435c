import { defineRule } from "../../define-rule.js";
import { requireNamedMeta } from "./named-meta.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: 'Require a page to have `<meta name="description">`',
      why: "Search results show it below the page's title.",
      bad: ['<!doctype html>\n<html lang="en">\n<head><title>Shop</title></head>\n<body></body>\n</html>'],
      good: [
        '<!doctype html>\n<html lang="en">\n<head><meta name="description" content="Teas from small farms"></head>\n<body></body>\n</html>',
      ],
    },
    messages: { missing: 'This page has no `<meta name="description">`.', empty: "The description has no `content`." },
  },
  create(context) {
    return requireNamedMeta(context, "description");
  },
});
