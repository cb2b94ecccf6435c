import path from "node:path";
import { isExecutableDefinitionNode, Kind, type DocumentNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { toCase } from "./letter-case.js";

const style = z.enum(["camelCase", "PascalCase", "snake_case", "UPPER_CASE", "kebab-case", "matchDocumentStyle"]);
const naming = z.optional(
  z.union([
    style,
    z.partial(
      z.strictObject({
        style: style.check(
          z.describe(
            "How to write the definition's name: in `camelCase`, `PascalCase`, `snake_case`, `UPPER_CASE` or `kebab-case`. `matchDocumentStyle` keeps it as it is.",
          ),
        ),
        prefix: z.string().check(z.describe("Text that the file name must start with.")),
        suffix: z.string().check(z.describe("Text that the file name must have just before its extension.")),
      }),
    ),
  ]),
);

const optionsSchema = z.strictObject({
  fileExtension: z
    .optional(z.enum([".gql", ".graphql"]))
    .check(z.describe("The extension that every file must have: `.gql` or `.graphql`.")),
  query: naming.check(z.describe("How to name a file that has a query. A string is short for `{ style }`.")),
  mutation: naming.check(z.describe("How to name a file that has a mutation.")),
  subscription: naming.check(z.describe("How to name a file that has a subscription.")),
  fragment: naming.check(
    z.describe("How to name a file that has a fragment. If the file also has an operation, the operation decides."),
  ),
});

const FRAGMENT = "fragment" as const;
const EXAMPLE = { code: "fragment BookCover on Book { title }", options: [{ fragment: "snake_case" }] };

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a file to be named after its operation or fragment",
      why: "A reader can then find a definition by its file name.",
      bad: [{ ...EXAMPLE, filename: "parts.graphql" }],
      good: [{ ...EXAMPLE, filename: "book_cover.graphql" }],
    },
    messages: {
      extension: "Use the extension `{{expected}}`, not `{{actual}}`.",
      name: "Name the file `{{expected}}`, not `{{actual}}`.",
    },
    schema: z.tuple([optionsSchema]),
    defaultOptions: [{}],
  },
  create(context) {
    if (context.embedding) return {};
    return {
      Document(ast) {
        const file = path.parse(context.filename);
        for (const [messageId, actual, expected] of comparisons(file, ast, context.options[0])) {
          if (expected === undefined || expected === actual) continue;
          context.report({ range: [0, 0], messageId, data: { expected, actual } });
        }
      },
    };
  },
});

type Options = z.output<typeof optionsSchema>;

/** Each aspect of a file's name, as it is and as the options want it, if they say. */
function comparisons(
  { base, name, ext }: path.ParsedPath,
  ast: DocumentNode,
  options: Options,
): [aspect: "extension" | "name", actual: string, expected: string | undefined][] {
  const [stem] = stemsFor(ast, name, options);
  return [
    ["extension", ext, options.fileExtension],
    ["name", base, stem && stem + (options.fileExtension ?? ext)],
  ];
}

/** The file's name without its extension, as each definition would have it. Operations have the first say. */
function stemsFor({ definitions }: DocumentNode, current: string, options: Options): (string | undefined)[] {
  return definitions
    .filter(isExecutableDefinitionNode)
    .map((node) => ({ name: node.name, kind: node.kind === Kind.OPERATION_DEFINITION ? node.operation : FRAGMENT }))
    .sort((a, b) => Number(a.kind === FRAGMENT) - Number(b.kind === FRAGMENT))
    .map(({ name, kind }) => name && spell(name.value, current, options[kind]));
}

/** Without a style, only the prefix and the suffix are prescribed, and what the file has between them may stay. */
function spell(definitionName: string, current: string, option: z.output<typeof naming>): string | undefined {
  if (option === undefined) return undefined;
  const { style, prefix = "", suffix = "" } = typeof option === "string" ? { style: option } : option;
  if (style) return prefix + (style === "matchDocumentStyle" ? definitionName : toCase(definitionName, style)) + suffix;
  const prefixed = current.startsWith(prefix) ? current : prefix + current;
  return prefixed.slice(prefix.length).endsWith(suffix) ? prefixed : prefixed + suffix;
}
