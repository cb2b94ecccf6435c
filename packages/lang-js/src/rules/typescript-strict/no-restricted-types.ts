import type { Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

const restriction = z.strictObject({
  message: z.optional(z.string()).check(z.describe("A text to add to the message.")),
  fixWith: z.optional(z.string()).check(z.describe("The type that the fix writes in its place.")),
  suggest: z.optional(z.array(z.string())).check(z.describe("The types to suggest in its place.")),
});

const KEYWORDS = [
  "Any",
  "BigInt",
  "Boolean",
  "Never",
  "Null",
  "Number",
  "Object",
  "String",
  "Symbol",
  "Undefined",
  "Unknown",
  "Void",
];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the types that the config names",
      why: "A project may have types that are on their way out, or that have a safer replacement.",
      bad: [
        {
          code: "let start: Moment;",
          options: [{ types: { Moment: { message: "We use Temporal.", fixWith: "Instant" } } }],
        },
        { code: "let data: {};", options: [{ types: { "{}": { suggest: ["object", "unknown"] } } }] },
      ],
      good: [{ code: "let start: Instant;", options: [{ types: { Moment: true } }] }],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        types: z
          .record(z.string(), z.union([z.literal(true), z.string(), restriction]))
          .check(
            z.describe(
              "By type: a name with or without type arguments, a keyword, `{}` or `[]`. A string is a `message`.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ types: {} }],
    messages: {
      restricted: "The type `{{name}}` is not allowed in this project.{{advice}}",
      replace: "Use `{{type}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const restrictions = new Map(
      Object.entries(context.options[0].types).map(([name, value]) => [withoutSpaces(name), value]),
    );

    function check(node: AST.Node): void {
      const name = withoutSpaces(sourceCode.getText(node));
      const found = restrictions.get(name);
      if (found === undefined) return;
      const {
        message,
        fixWith,
        suggest = [],
      }: z.output<typeof restriction> = typeof found === "object" ? found : { message: found === true ? "" : found };
      const replaceBy = (type: string) => (fixer: Fixer) => fixer.replaceText(node, type);
      context.report({
        node,
        messageId: "restricted",
        data: { name, advice: message ? ` ${message}` : "" },
        fix: fixWith ? replaceBy(fixWith) : null,
        suggest: suggest.map((type) => ({ messageId: "replace", data: { type }, fix: replaceBy(type) })),
      });
    }

    function checkReference(node: AST.TSTypeReference | AST.TSClassImplements | AST.TSInterfaceHeritage): void {
      check(node.type === "TSTypeReference" ? node.typeName : node.expression);
      if (node.typeArguments) check(node);
    }

    return {
      ...Object.fromEntries(KEYWORDS.map((keyword) => [`TS${keyword}Keyword`, check])),
      TSTypeReference: checkReference,
      TSClassImplements: checkReference,
      TSInterfaceHeritage: checkReference,
      TSTupleType(node) {
        if (node.elementTypes.length === 0) check(node);
      },
      TSTypeLiteral(node) {
        if (node.members.length === 0) check(node);
      },
    };
  },
});

function withoutSpaces(type: string): string {
  return type.replace(/\s/g, "");
}
