import { defineRule } from "../../define-rule.js";
import { mentions } from "../../helpers/scopes/globals.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `undefined` as the name of a variable",
      why: "It is no keyword: an inner scope can give the name another value.",
      bad: ["if (value === undefined) load();"],
      good: ['if (typeof value === "undefined") load();', "const counts = { undefined: 0 };"],
    },
    messages: { named: 'Do not use the name "undefined". "void 0" and "typeof" cannot be shadowed.' },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        if (!mentions(sourceCode, "undefined")) return;
        for (const scope of sourceCode.scopeManager.scopes) {
          const variable = scope.set.get("undefined");
          if (!variable) continue;
          const uses = variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
          for (const node of [...variable.identifiers, ...uses]) context.report({ node, messageId: "named" });
        }
      },
    };
  },
});
