import * as z from "zod/mini";
import type { Identifier } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import type { Variable } from "../../scope/types.js";

const RESTRICTED = new Set(["undefined", "NaN", "Infinity", "globalThis", "arguments", "eval"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow declaring `undefined`, `NaN`, `Infinity`, `globalThis`, `arguments` or `eval`",
      why: "Every reader takes these names to mean what the language says.",
      bad: ["function parse(NaN) {}"],
      good: [
        "function parse(fallback) {}",
        { code: "const globalThis = window;", options: [{ reportGlobalThis: false }] },
      ],
      recommended: true,
    },
    schema: z.tuple([z.strictObject({ reportGlobalThis: z.boolean() })]),
    defaultOptions: [{ reportGlobalThis: true }],
    messages: { shadows: "This hides the built-in `{{name}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ reportGlobalThis }] = context.options;
    return {
      Program() {
        // A class declares its name in two scopes.
        const names = new Set<Identifier>();
        for (const scope of sourceCode.scopeManager.scopes) {
          for (const variable of scope.variables) {
            if (variable.defs.length === 0 || !RESTRICTED.has(variable.name) || staysUndefined(variable)) continue;
            if (variable.name === "globalThis" && !reportGlobalThis) continue;
            for (const def of variable.defs) {
              if (def.name.type === "Identifier" && !def.node.type.startsWith("TS")) names.add(def.name);
            }
          }
        }
        for (const node of names) context.report({ node, messageId: "shadows", data: { name: node.name } });
      },
    };
  },
});

/** `var undefined;` without any assignment changes nothing. */
function staysUndefined({ name, defs, references }: Variable): boolean {
  return (
    name === "undefined" &&
    defs.every((def) => def.type === "Variable") &&
    !references.some((reference) => reference.isWrite())
  );
}
