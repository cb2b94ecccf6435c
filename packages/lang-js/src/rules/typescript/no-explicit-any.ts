import * as z from "zod/mini";
import type { Node, TSAnyKeyword } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

const ARRAYS = new Set(["Array", "ReadonlyArray"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the type `any`",
      why: "`any` turns off type checking for the value, and for everything that is derived from it.",
      bad: ["let data: any;", { code: "let rows: any[];", options: [{ fixToUnknown: true }] }],
      good: ["let data: unknown;", { code: "function log(...parts: any[]) {}", options: [{ ignoreRestArgs: true }] }],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        fixToUnknown: z
          .boolean()
          .check(
            z.describe("Whether `--fix` replaces `any` with `unknown`. The code may then need changes to compile."),
          ),
        ignoreRestArgs: z
          .boolean()
          .check(z.describe("Whether to allow `any` in the type of a rest parameter, as in `...args: any[]`.")),
      }),
    ]),
    defaultOptions: [{ fixToUnknown: false, ignoreRestArgs: false }],
    messages: {
      any: "`any` turns type checking off. Use a more precise type.",
      replace: "Use `{{type}}` instead.",
    },
  },
  create(context) {
    const [{ fixToUnknown, ignoreRestArgs }] = context.options;
    return {
      TSAnyKeyword(node) {
        if (ignoreRestArgs && isRestElementType(node)) return;
        const isKey = node.parent.type === "TSTypeOperator" && node.parent.operator === "keyof";
        const types = isKey ? ["PropertyKey"] : [annotatesRest(node) ? "unknown[]" : "unknown", "never"];
        const { range } = isKey ? node.parent : node;
        context.report({
          node,
          messageId: "any",
          fix: () => (fixToUnknown ? { range, text: types[0]! } : null),
          suggest: types.map((type) => ({ messageId: "replace", data: { type }, fix: () => ({ range, text: type }) })),
        });
      },
    };
  },
});

function annotatesRest({ parent }: Node): boolean {
  return parent?.type === "TSTypeAnnotation" && parent.parent.type === "RestElement";
}

/** As in `...a: any[]`, `...a: readonly any[]` and `...a: Array<any>`. */
function isRestElementType({ parent }: TSAnyKeyword): boolean {
  if (annotatesRest(parent)) return true;
  const outer = parent.parent;
  if (!outer || !annotatesRest(outer)) return false;
  if (outer.type === "TSTypeOperator") return outer.operator === "readonly";
  return outer.type === "TSTypeReference" && isIdentifierNamed(outer.typeName, ARRAYS);
}
