import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";

const restriction = z.strictObject({
  message: z.optional(z.string()).check(z.describe("A text to add to the message.")),
  fixWith: z.optional(z.string()).check(z.describe("The type that the fix writes in its place.")),
  suggest: z.optional(z.array(z.string())).check(z.describe("The types to suggest in its place.")),
});

type Restriction = z.output<typeof restriction>;

/** The types that the grammar spells in a way of its own, and the nodes for them. Any other type is a reference. */
const BUILT_IN = new Map<string, AST.NodeType>([
  ["{}", "TSTypeLiteral"],
  ["[]", "TSTupleType"],
  ["any", "TSAnyKeyword"],
  ["unknown", "TSUnknownKeyword"],
  ["never", "TSNeverKeyword"],
  ["void", "TSVoidKeyword"],
  ["undefined", "TSUndefinedKeyword"],
  ["null", "TSNullKeyword"],
  ["boolean", "TSBooleanKeyword"],
  ["number", "TSNumberKeyword"],
  ["bigint", "TSBigIntKeyword"],
  ["string", "TSStringKeyword"],
  ["symbol", "TSSymbolKeyword"],
  ["object", "TSObjectKeyword"],
]);
const REFERENCES: AST.NodeType[] = ["TSTypeReference", "TSClassImplements", "TSInterfaceHeritage"];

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

    function reportUses(name: string, { message, fixWith, suggest = [] }: Restriction): void {
      for (const node of usesOf(sourceCode, name)) {
        const replacement = (text: string) => (): Fix => ({ range: node.range, text });
        context.report({
          node,
          messageId: "restricted",
          data: { name, advice: message ? ` ${message}` : "" },
          fix: fixWith ? replacement(fixWith) : null,
          suggest: suggest.map((type) => ({ messageId: "replace", data: { type }, fix: replacement(type) })),
        });
      }
    }

    return {
      Program() {
        for (const [type, entry] of Object.entries(context.options[0].types)) {
          reportUses(withoutSpaces(type), entry === true ? {} : typeof entry === "string" ? { message: entry } : entry);
        }
      },
    };
  },
});

/** The places where a file spells a type. A name without type arguments is also found before any. */
function usesOf(sourceCode: SourceCode, spelling: string): AST.Node[] {
  const builtIn = BUILT_IN.get(spelling);
  const nodes = (builtIn ? [builtIn] : REFERENCES).flatMap((type): readonly AST.Node[] =>
    sourceCode.getNodesOfType(type),
  );
  const candidates = builtIn || spelling.includes("<") ? nodes : nodes.map((node) => sourceCode.getChildren(node)[0]!);
  return candidates.filter((node) => withoutSpaces(sourceCode.getText(node)) === spelling);
}

function withoutSpaces(type: string): string {
  return type.replace(/\s/g, "");
}
