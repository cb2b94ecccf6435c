import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isStringLiteral } from "../../helpers/syntax/literals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { ES3_RESERVED_WORDS, isIdentifierName } from "../../helpers/syntax/names.js";
import { canBeAdjacent } from "../../helpers/text/tokens.js";
import { isImportTypeOption } from "./import-types.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isTypeScript } from "../../helpers/typescript/files.js";

type Property = NodeOfType<"Property">;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow quotes around the keys of an object",
      why: "When only some keys have quotes, readers look for a reason that does not exist.",
      bad: [
        "const point = { x: 1 };",
        { code: 'const point = { "x": 1 };', options: ["as-needed"] },
        { code: 'const reasons = { 404: "Not found" };', filename: "reasons.ts" },
      ],
      good: ['const point = { "x": 1 };', { code: 'const style = { top: 0, "z-index": 1 };', options: ["as-needed"] }],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z
        .enum(["always", "as-needed", "consistent", "consistent-as-needed"])
        .check(
          z.describe(
            "`always` requires quotes on every key, and `as-needed` only on keys that need them. `consistent` requires them on all keys of an object or on none. `consistent-as-needed` requires them on all keys if one key needs them, and otherwise on none.",
          ),
        ),
      z.strictObject({
        keywords: z
          .boolean()
          .check(z.describe("Whether reserved words such as `class` count as keys that need quotes.")),
        unnecessary: z.boolean().check(z.describe("With `as-needed`, whether to report quotes that are not needed.")),
        numbers: z.boolean().check(z.describe("With `as-needed`, whether numbers count as keys that need quotes.")),
      }),
    ]),
    defaultOptions: ["always", { keywords: false, unnecessary: true, numbers: false }],
    messages: {
      respell: "Add or remove the quotes. This also changes the type of the key.",
      missing: "Put the key `{{key}}` in quotes.",
      unwanted: "The key `{{key}}` needs no quotes.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { keywords, unnecessary, numbers }] = context.options;

    function report(node: Property): void {
      const key = nameOf(node);
      const separator = canBeAdjacent(sourceCode.text.charAt(node.key.range[0] - 1), key) ? "" : " ";
      const fix = (fixer: Fixer): Fix => fixer.replaceText(node.key, isQuoted(node) ? separator + key : `"${key}"`);
      // To `keyof`, the key of `{ 1: a }` is a number, and that of `{ "1": a }` a string.
      const isSafe = !(/^\d/.test(key) && isTypeScript(context));
      context.report({
        node,
        messageId: isQuoted(node) ? "unwanted" : "missing",
        data: { key },
        ...offer({ messageId: "respell", fix }, { isSafe }),
      });
    }

    function isReserved(property: Property): boolean {
      return keywords && ES3_RESERVED_WORDS.has(nameOf(property));
    }

    function needsQuotes(property: Property, quotesNumbers: boolean): boolean {
      if (isReserved(property)) return true;
      if (!isQuoted(property)) return quotesNumbers && property.key.type === "Literal";
      const name = nameOf(property);
      return !isIdentifierName(name) && (quotesNumbers || !/^\d/.test(name) || String(Number(name)) !== name);
    }

    if (mode === "always" || mode === "as-needed") {
      return {
        Property(node) {
          if (!hasPlainKey(node)) return;
          const wanted = mode === "always" || needsQuotes(node, numbers);
          if (isQuoted(node) !== wanted && (wanted || unnecessary)) report(node);
        },
      };
    }
    return {
      ObjectExpression(node) {
        const properties = node.properties.filter((item) => item.type === "Property").filter(hasPlainKey);
        const wanted = properties.some(mode === "consistent" ? isQuoted : (property) => needsQuotes(property, false));
        for (const property of properties) if (isQuoted(property) !== wanted) report(property);
      },
    };
  },
});

function hasPlainKey(property: Property): boolean {
  return !property.method && !property.computed && !property.shorthand && !isImportTypeOption(property);
}

function isQuoted({ key }: Property): boolean {
  return isStringLiteral(key);
}

function nameOf(property: Property): string {
  return staticPropertyName(property) ?? "";
}
