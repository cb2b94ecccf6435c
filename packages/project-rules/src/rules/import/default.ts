import { defineRule } from "../../define-rule.js";
import { exportsBehind } from "../../modules/exported-names.js";
import { loadsOf } from "../../modules/loads.js";

export default defineRule({
  meta: {
    type: "problem",
    reads: "links",
    docs: {
      description: "Require a default import to have a default export",
      why: "A default import of a module that has only named exports fails when the program starts.",
      bad: [{ code: 'import total from "./prices.js";', files: { "prices.js": "export const total = 0;" } }],
      good: [{ code: 'import total from "./prices.js";', files: { "prices.js": "export default 0;" } }],
    },
    messages: { missing: "`{{specifier}}` has no default export." },
  },
  create(context) {
    for (const link of loadsOf(context)) {
      const used = link.names.find(({ name, isMember, offeredAs }) => name === "default" && !isMember && !offeredAs);
      if (link.kind !== "import" || !used) continue;
      const { names, isOpen } = exportsBehind(context.project, link);
      if (!isOpen && !names.has("default"))
        context.report({ range: used.range, messageId: "missing", data: { specifier: link.specifier } });
    }
    return {};
  },
});
