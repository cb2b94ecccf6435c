import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isGlobalObject } from "../../helpers/scopes/global-objects.js";
import { mentions } from "../../helpers/scopes/globals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { hasDefaultThis, thisOwnerOf } from "../../helpers/functions/this-binding.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `eval`",
      why: "`eval` runs any string as code. That allows code injection, and stops engines from optimizing.",
      bad: ['const value = eval("settings." + key);'],
      good: ["const value = settings[key];"],
    },
    schema: z.tuple([
      z.strictObject({
        allowIndirect: z
          .boolean()
          .check(
            z.describe(
              "Whether to allow indirect calls, such as `(0, eval)(code)` and `window.eval(code)`, which cannot see local variables.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ allowIndirect: false }],
    messages: { evaluates: "`eval` runs a string as code, which is a security risk." },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mentions(sourceCode, "eval")) return {};
    const [{ allowIndirect }] = context.options;
    const report = (node: AST.Node): void => context.report({ node, messageId: "evaluates" });

    return {
      CallExpression({ callee, optional }) {
        if (isIdentifierNamed(callee, "eval") && !(allowIndirect && optional)) report(callee);
      },
      MemberExpression(node) {
        if (allowIndirect || staticPropertyName(node) !== "eval") return;
        if (
          node.object.type === "ThisExpression"
            ? hasGlobalThis(sourceCode, node)
            : isGlobalObject(sourceCode, node.object)
        )
          report(node.property);
      },
      Program() {
        if (allowIndirect) return;
        // A `var eval` at the top of a script is still the global.
        const variable = sourceCode.scopeManager.globalScope.set.get("eval");
        for (const { identifier } of variable?.references ?? []) {
          const { parent } = identifier;
          if (parent.type !== "CallExpression" || parent.callee !== identifier) report(identifier);
        }
      },
    };
  },
});

function hasGlobalThis(sourceCode: SourceCode, node: AST.Node): boolean {
  const owner = thisOwnerOf(node);
  if (isFunction(owner)) return !sourceCode.getScope(owner).isStrict && hasDefaultThis(sourceCode, owner);
  if (owner.type !== "Program") return false;
  // At the top of a script `this` is the global object even in strict code.
  const scope = sourceCode.scopeManager.acquire(owner, true);
  return scope?.type === "global" || !scope?.isStrict;
}
