import { Kind, type ASTNode, type FieldDefinitionNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { commentsAbove, isPragma } from "../../syntax/comments.js";
import { documentOf } from "../../syntax/document.js";
import { headOf } from "../../syntax/nodes.js";
import { collectMatches } from "../selectors.js";
import { describe } from "../wording.js";
import { operationOfRoot } from "../schema/root-types.js";
import { TYPE_KINDS } from "../type-kinds.js";

const KINDS = [
  ...TYPE_KINDS,
  "DirectiveDefinition",
  "EnumValueDefinition",
  "FieldDefinition",
  "InputValueDefinition",
  "OperationDefinition",
] as const;

const flag = z.optional(z.boolean());
const flagFor = (kind: string): typeof flag => flag.check(z.describe(`Whether each \`${kind}\` needs a description.`));
const kindFlags = Object.fromEntries(KINDS.map((kind) => [kind, flagFor(kind)])) as Record<
  (typeof KINDS)[number],
  typeof flag
>;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require descriptions on chosen kinds of definition",
      why: "Descriptions are the documentation that clients see. For an operation, a comment above it counts as a description.",
      bad: [{ code: "type User { id: ID }", options: [{ types: true }] }],
      good: [{ code: '"A person"\ntype User { id: ID }', options: [{ types: true }] }],
    },
    messages: { missing: "Add a description to the {{what}}." },
    schema: z.tuple([
      z.strictObject({
        types: flag.check(
          z.describe(
            "Whether all six kinds of type definition need a description. The key for one kind overrides this.",
          ),
        ),
        rootField: flag.check(
          z.describe("Whether the fields of the query, mutation and subscription types need a description."),
        ),
        ignoredSelectors: z
          .array(z.string())
          .check(z.describe("Selectors for definitions that need no description, such as `[name.value=PageInfo]`.")),
        ...kindFlags,
      }),
    ]),
    defaultOptions: [{ ignoredSelectors: [] }],
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const kinds = KINDS.filter((kind) => options[kind] ?? (options.types && TYPE_KINDS.some((type) => type === kind)));
    const schema = options.rootField ? sourceCode.parserServices.requireSchema() : undefined;
    const ignored = new Set<ASTNode>();

    function rootFields(): FieldDefinitionNode[] {
      if (!schema) return [];
      return sourceCode
        .getNodesOfType("FieldDefinition")
        .filter(({ parent }) => operationOfRoot(schema, parent.name.value));
    }

    return {
      ...collectMatches(options.ignoredSelectors, ignored),
      "Document:exit"() {
        for (const node of new Set([...kinds.flatMap((kind) => sourceCode.getNodesOfType(kind)), ...rootFields()])) {
          if (node.description?.value.trim() || ignored.has(node) || followsHole(node)) continue;
          if (node.kind === Kind.OPERATION_DEFINITION && !commentsAbove(node).every(isPragma)) continue;
          context.report({ range: headOf(node), messageId: "missing", data: { what: describe(node) } });
        }
      },
    };
  },
});

/** An interpolation just before a definition may be its description. */
function followsHole(node: ASTNode): boolean {
  const { start, startToken } = node.loc!;
  return documentOf(node)!.holes.some(([, end]) => end >= startToken.prev!.end && end <= start);
}
