import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { hasDefaultThis, type ThisOwner, thisOwnerOf } from "../../helpers/functions/this-binding.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `this` where it is `undefined`",
      why: "In strict code, `this` is `undefined` in a function that is not called on an object. Reading a property of it throws.",
      bad: ["export function total() { return this.price; }"],
      good: ["export const cart = { total() { return this.price; } };", "export function Cart() { this.items = []; }"],
    },
    schema: z.tuple([
      z.strictObject({
        capIsConstructor: z
          .boolean()
          .check(
            z.describe(
              "Whether a function whose name starts with a capital letter counts as a constructor, and so may use `this`.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ capIsConstructor: true }],
    messages: { undefinedThis: "`this` is `undefined` here, because the code is not in a method or a constructor." },
  },
  create(context) {
    const { sourceCode } = context;
    const verdicts = new Map<ThisOwner, boolean>();

    function lacksThis(owner: ThisOwner): boolean {
      if (owner.type === "Program") {
        if (owner.sourceType === "module") return true;
        const isWrapped = context.languageOptions.parserOptions.ecmaFeatures?.globalReturn === true;
        return isWrapped && sourceCode.scopeManager.acquire(owner, true)?.isStrict === true;
      }
      if (owner.type !== "FunctionDeclaration" && owner.type !== "FunctionExpression") return false;
      if (!hasDefaultThis(sourceCode, owner, context.options[0])) return false;
      return sourceCode.ast.sourceType === "module" || sourceCode.getScope(owner).isStrict;
    }

    return {
      ThisExpression(node) {
        const owner = thisOwnerOf(node);
        if (!verdicts.has(owner)) verdicts.set(owner, lacksThis(owner));
        if (verdicts.get(owner)) context.report({ node, messageId: "undefinedThis" });
      },
    };
  },
});
