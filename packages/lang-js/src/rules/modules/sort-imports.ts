import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { endLineOf, lineOf } from "../../helpers/text/lines.js";
import { sortInPlace } from "../../helpers/fixes/sorting.js";

const syntax = z.enum(["none", "all", "multiple", "single"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require imports to be sorted by their form and by the names that they bind",
      why: "A name in a sorted list is quick to find, and two additions seldom conflict.",
      bad: ['import { write, read } from "files";', 'import zip from "zip";\nimport path from "path";'],
      good: ['import { read, write } from "files";\nimport path from "path";\nimport zip from "zip";'],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        ignoreCase: z.boolean(),
        ignoreDeclarationSort: z.boolean(),
        ignoreMemberSort: z.boolean(),
        allowSeparatedGroups: z.boolean(),
        memberSyntaxSortOrder: z.array(syntax).check(
          z.length(4),
          z.refine((order) => new Set(order).size === order.length, "Name each form once"),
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
      form: 'Imports of the form "{{form}}" belong before those of the form "{{previous}}".',
      unsorted: '"{{name}}" belongs before "{{previous}}".',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignoreCase, ignoreDeclarationSort, ignoreMemberSort, allowSeparatedGroups, memberSyntaxSortOrder }] =
      context.options;
    let last: AST.ImportDeclaration | undefined;

    function keyOf({ local }: AST.ImportClause): string {
      return ignoreCase ? local.name.toLowerCase() : local.name;
    }

    function checkOrder(before: AST.ImportDeclaration, node: AST.ImportDeclaration): void {
      if (allowSeparatedGroups && lineOf(sourceCode, node) - endLineOf(sourceCode, before) > 1) return;
      const form = formOf(node);
      const previous = formOf(before);
      const [earlier] = before.specifiers;
      const [later] = node.specifiers;
      if (memberSyntaxSortOrder.indexOf(form) < memberSyntaxSortOrder.indexOf(previous)) {
        context.report({ node, messageId: "form", data: { form, previous } });
      } else if (form === previous && earlier && later && keyOf(later) < keyOf(earlier)) {
        context.report({ node, messageId: "unsorted", data: { name: later.local.name, previous: earlier.local.name } });
      }
    }

    function checkMembers({ specifiers }: AST.ImportDeclaration): void {
      const members = specifiers.filter(({ type }) => type === "ImportSpecifier");
      const index = members.findIndex((member, at) => at > 0 && keyOf(member) < keyOf(members[at - 1]!));
      const node = members[index];
      if (!node) return;
      const isCommented = (member: AST.Node): boolean =>
        sourceCode.getCommentsBefore(member).length > 0 || sourceCode.getCommentsAfter(member).length > 0;
      context.report({
        node,
        messageId: "unsorted",
        data: { name: node.local.name, previous: members[index - 1]!.local.name },
        fix: (fixer) =>
          hasComments(sourceCode, node.parent) && members.some(isCommented)
            ? null
            : sortInPlace(sourceCode, fixer, members, keyOf),
      });
    }

    return {
      ImportDeclaration(node) {
        if (last && !ignoreDeclarationSort) checkOrder(last, node);
        if (!ignoreMemberSort) checkMembers(node);
        last = node;
      },
    };
  },
});

function formOf({ specifiers: [first, second] }: AST.ImportDeclaration): z.output<typeof syntax> {
  if (!first) return "none";
  if (first.type === "ImportNamespaceSpecifier") return "all";
  return second ? "multiple" : "single";
}
