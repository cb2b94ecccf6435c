import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { continuesExpression } from "../../helpers/fixes/semicolons.js";
import { sortInPlace } from "../../helpers/fixes/sorting.js";
import { nextTokenStart } from "../../helpers/text/scan.js";

type Named = AST.VariableDeclarator & { id: AST.Identifier };

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the variables of one declaration to be sorted",
      why: "A name in a sorted list is quick to find.",
      bad: ["let width, height;"],
      good: ["let height, width;"],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        ignoreCase: z.boolean().check(z.describe("Whether to ignore case. If `false`, `Z` comes before `a`.")),
      }),
    ]),
    defaultOptions: [{ ignoreCase: false }],
    messages: { unsorted: "Move the variable `{{name}}` before `{{previous}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignoreCase }] = context.options;
    const keyOf = ({ id }: Named): string => (ignoreCase ? id.name.toLowerCase() : id.name);

    return {
      VariableDeclaration(declaration) {
        const named = declaration.declarations.filter(isNamed);
        const keys = named.map(keyOf);
        if (keys.toSorted().every((key, index) => key === keys[index])) return;
        // A declarator is out of place if the first greater name, before which it belongs, is to its left.
        const moves = named.flatMap((node, index) => {
          const place = keys.findIndex((key) => key > keys[index]!);
          return place >= 0 && place < index
            ? { node, data: { name: node.id.name, previous: named[place]!.id.name } }
            : [];
        });
        for (const move of moves) {
          const sortsAll = move === moves[0] && canReorder(sourceCode, declaration);
          context.report({
            ...move,
            messageId: "unsorted",
            fix: (fixer) => (sortsAll ? sortInPlace(sourceCode, fixer, named, keyOf) : null),
          });
        }
      },
    };
  },
});

function isNamed(declarator: AST.VariableDeclarator): declarator is Named {
  return declarator.id.type === "Identifier";
}

/** Whether no code runs among the declarators that move, and no value can come to run on into the next line. */
function canReorder(sourceCode: SourceCode, { declarations, range: [, end] }: AST.VariableDeclaration): boolean {
  const span = declarations.slice(declarations.findIndex(isNamed), declarations.findLastIndex(isNamed) + 1);
  const next = nextTokenStart(sourceCode, end);
  const runsOn = sourceCode.text[end - 1] !== ";" && continuesExpression(sourceCode.text.slice(next, next + 2));
  return !runsOn && span.every((node) => isNamed(node) && (!node.init || node.init.type === "Literal"));
}
