import { defineRule } from "../../define-rule.js";
import { mentions } from "../../helpers/scopes/globals.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `undefined` as the name of a variable",
      why: "`undefined` is not a keyword, so an inner scope can give the name another value.",
      bad: ["if (value === undefined) load();"],
      good: ['if (typeof value === "undefined") load();', "const counts = { undefined: 0 };"],
    },
    messages: { named: "The name `undefined` can be shadowed. Use `void 0` or a `typeof` test instead." },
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
