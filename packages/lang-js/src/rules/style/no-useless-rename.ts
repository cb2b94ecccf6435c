import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";

/** A place that gives something a name, as `a as b` and `a: b = 1` do. */
interface Renaming {
  node: AST.Node;
  from: AST.Node;
  to: AST.Node;
  /** The part that is the short form if the two names are one. */
  short: AST.Node;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow renaming an import, an export or a destructured property to its own name",
      why: "`{ a as a }` and `{ a: a }` mean the same as `{ a }`.",
      bad: ['import { join as join } from "node:path";', "const { id: id } = user;"],
      good: ['import { join } from "node:path";', "const { id: userId } = user;"],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        ignoreDestructuring: z.boolean().check(z.describe("Whether to allow `const { a: a } = b`.")),
        ignoreImport: z.boolean().check(z.describe("Whether to allow `import { a as a }`.")),
        ignoreExport: z.boolean().check(z.describe("Whether to allow `export { a as a }`.")),
      }),
    ]),
    defaultOptions: [{ ignoreDestructuring: false, ignoreImport: false, ignoreExport: false }],
    messages: { same: "`{{name}}` is renamed to itself. Write the name only once." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignoreDestructuring, ignoreImport, ignoreExport }] = context.options;

    function check({ node, from, to, short }: Renaming): void {
      const name = nameOf(from);
      const isWrittenTwice = from.range[0] !== to.range[0];
      if (!isWrittenTwice || name === undefined || name !== nameOf(to)) return;
      const range: Range = [from.range[0], node.range[1]];
      context.report({
        node,
        messageId: "same",
        data: { name },
        fix(fixer) {
          const text = sourceCode.getText(short);
          // No short form opens with a parenthesis, as that of `{ a: (a) = 1 }` would.
          return text.startsWith("(") || hasCommentsOutside(sourceCode, node, short)
            ? null
            : fixer.replaceTextRange(range, text);
        },
      });
    }

    return {
      ImportSpecifier(node) {
        if (!ignoreImport) check({ node, from: node.imported, to: node.local, short: node.local });
      },
      ExportSpecifier(node) {
        if (!ignoreExport) check({ node, from: node.local, to: node.exported, short: node.local });
      },
      Property(node) {
        if (ignoreDestructuring || node.parent.type !== "ObjectPattern" || node.computed) return;
        const { key, value } = node;
        check({ node, from: key, to: value.type === "AssignmentPattern" ? value.left : value, short: value });
      },
    };
  },
});

function nameOf(node: AST.Node): string | undefined {
  return node.type === "Identifier" ? node.name : stringValueOf(node);
}
