import { defineRule } from "../../define-rule.js";
import { isTransformed, loadsOf, ownPath, rangeOfLoad } from "../../modules/loads.js";

export default defineRule({
  meta: {
    type: "problem",
    reads: "links",
    docs: {
      description: "Disallow a module that imports itself",
      why: "Such an import is nearly always left over from a rename, and gives names that are not yet set.",
      bad: [{ code: 'import { total } from "./cart.js";', filename: "cart.js" }],
      good: [{ code: 'import { total } from "./prices.js";', filename: "cart.js" }],
    },
    messages: { self: "`{{specifier}}` is this file itself." },
  },
  create(context) {
    const file = ownPath(context);
    for (const link of loadsOf(context)) {
      const { target, specifier } = link;
      if (target.kind === "file" && target.path === file && !isTransformed(link))
        context.report({ range: rangeOfLoad(context.sourceCode, link), messageId: "self", data: { specifier } });
    }
    return {};
  },
});
