import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { endLineOf, lineOf } from "../../helpers/text/lines.js";
import { sortInPlace } from "../../helpers/fixes/sorting.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";

const syntax = z.enum(["none", "all", "multiple", "single"]);

type Form = z.output<typeof syntax>;

interface Complaint {
  messageId: "form" | "unsorted";
  data: Record<string, string>;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require imports to be sorted by their form and by their names",
      why: "A name in a sorted list is quick to find, and additions rarely cause merge conflicts.",
      bad: ['import { write, read } from "files";', 'import zip from "zip";\nimport path from "path";'],
      good: ['import { read, write } from "files";\nimport path from "path";\nimport zip from "zip";'],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        ignoreCase: z.boolean().check(z.describe("Whether to ignore case. If `false`, `Z` comes before `a`.")),
        ignoreDeclarationSort: z.boolean().check(z.describe("Whether the import statements may be in any order.")),
        ignoreMemberSort: z
          .boolean()
          .check(z.describe("Whether the names between the braces of an import may be in any order.")),
        allowSeparatedGroups: z
          .boolean()
          .check(z.describe("Whether any line between two imports starts a new group, which is sorted separately.")),
        memberSyntaxSortOrder: z
          .array(syntax)
          .check(
            z.length(4),
            z.refine((order) => new Set(order).size === order.length, "Name each form once"),
          )
          .check(
            z.describe(
              "The order of the four forms of import: `none` imports no name, `all` is `* as name`, `multiple` imports several names, and `single` imports one.",
            ),
          ),
      }),
    ]),
    defaultOptions: [
      {
        ignoreCase: false,
        ignoreDeclarationSort: false,
        ignoreMemberSort: false,
        allowSeparatedGroups: false,
        memberSyntaxSortOrder: syntax.options,
      },
    ],
    messages: {
      form: "Imports of the form `{{form}}` belong before those of the form `{{previous}}`, by the option `memberSyntaxSortOrder`.",
      unsorted: "Move the import of `{{name}}` before `{{previous}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignoreCase, ignoreDeclarationSort, ignoreMemberSort, allowSeparatedGroups, memberSyntaxSortOrder }] =
      context.options;
    const declarations: AST.ImportDeclaration[] = [];

    const nameKey = (clause?: AST.ImportClause): string => (ignoreCase ? nameOf(clause).toLowerCase() : nameOf(clause));
    /** The rank of the form is one digit, so a comparison of keys looks at the form first. */
    const declarationKey = (node: AST.ImportDeclaration): string =>
      memberSyntaxSortOrder.indexOf(formOf(node)) + nameKey(node.specifiers[0]);

    function unsorted(before?: AST.ImportClause, after?: AST.ImportClause): Complaint {
      return { messageId: "unsorted", data: { name: nameOf(after), previous: nameOf(before) } };
    }

    /** Sorting would part a comment from the name that it is about. */
    function hasCommentBeside({ range: [start, end] }: AST.Node): boolean {
      return hasComments(sourceCode, { range: [previousTokenEnd(sourceCode, start), nextTokenStart(sourceCode, end)] });
    }

    return {
      ImportDeclaration(node) {
        if (!ignoreDeclarationSort) declarations.push(node);
        const members = ignoreMemberSort ? [] : node.specifiers.filter(({ type }) => type === "ImportSpecifier");
        // The one fix sorts the whole list.
        for (const [before, after] of descentsIn(members, nameKey).slice(0, 1)) {
          context.report({
            node: after,
            ...unsorted(before, after),
            fix: (fixer) => (members.some(hasCommentBeside) ? null : sortInPlace(sourceCode, fixer, members, nameKey)),
          });
        }
      },
      "Program:exit"() {
        for (const [before, node] of descentsIn(declarations, declarationKey)) {
          if (allowSeparatedGroups && lineOf(sourceCode, node) > endLineOf(sourceCode, before) + 1) continue;
          const data = { form: formOf(node), previous: formOf(before) };
          const complaint: Complaint =
            data.form === data.previous
              ? unsorted(before.specifiers[0], node.specifiers[0])
              : { messageId: "form", data };
          context.report({ node, ...complaint });
        }
      },
    };
  },
});

/** The pairs of neighbours whose keys are in the wrong order. */
function descentsIn<Item>(items: Item[], keyOf: (item: Item) => string): [before: Item, after: Item][] {
  const pairs = items.slice(1).map((item, index): [Item, Item] => [items[index]!, item]);
  return pairs.filter(([before, after]) => keyOf(before) > keyOf(after));
}

function nameOf(clause: AST.ImportClause | undefined): string {
  return clause?.local.name ?? "";
}

/** A declaration goes by the number of names that it binds, but a lone `* as` is a form of its own. */
function formOf({ specifiers }: AST.ImportDeclaration): Form {
  const byCount: Form[] = ["none", specifiers[0]?.type === "ImportNamespaceSpecifier" ? "all" : "single"];
  return byCount[specifiers.length] ?? "multiple";
}
