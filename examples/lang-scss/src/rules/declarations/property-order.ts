import type { Fix, Fixer, Range } from "@polyglint/core";
import type { Declaration } from "postcss";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { hasBlock, type Node, rangeOf, statementsOf, typeOf } from "../../syntax/nodes.js";
import { propertyName } from "./property-name.js";

/** Shorthands that set properties whose names do not start as theirs does. */
const SHORTHANDS: readonly [RegExp, RegExp][] = [
  [/^all$/, /^/],
  [/^font$/, /^line-height$/],
  [/^inset/, /^(?:top|right|bottom|left)$/],
  [/^(?:grid-)?gap$/, /-gap$/],
  [/^place-/, /^(?:align|justify)-/],
  [/^columns$/, /^column-/],
  [/^white-space$/, /^text-wrap/],
  [/^flex-flow$/, /^flex-(?:direction|wrap)$/],
  [/^grid-area$/, /^grid-(?:row|column)/],
  [/^(?:margin|padding)-(?:inline|block)/, /^(?:margin|padding)-/],
  [/-size$/, /(?:^|^m..-)(?:width|height)$/],
];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require properties in order",
      why: "A property is then easy to find. Those in `order` come first, the others by name, whatever their vendor prefix.",
      bad: ["a { top: 0; color: red; }"],
      good: ["a { color: red; top: 0; }", { code: "a { top: 0; color: red; }", options: [{ order: ["top"] }] }],
    },
    fixable: "code",
    schema: z.tuple([z.strictObject({ order: z.array(z.string()) })]),
    defaultOptions: [{ order: [] }],
    messages: { misplaced: 'Put "{{name}}" before "{{previous}}".' },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ order }] = context.options;
    const rankOf = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);

    function compare(a: Declaration, b: Declaration): number {
      const [left, right] = [plainName(a), plainName(b)];
      return rankOf(left) - rankOf(right) || Number(left > right) - Number(left < right);
    }

    /** There is no fix that would part a comment from its line, or change which value wins. */
    function sort(run: Declaration[], fixer: Fixer): Fix[] | null {
      const firstLine = sourceCode.getLoc(run[0]!).start.line;
      const lastLine = sourceCode.getLoc(run.at(-1)!).end.line;
      const comments = run.flatMap((node) => [
        ...sourceCode.getCommentsBefore(node),
        ...sourceCode.getCommentsAfter(node),
      ]);
      const hasComments = comments.some((comment) => {
        const { line } = sourceCode.getLoc(comment).end;
        return line >= firstLine - 1 && line <= lastLine;
      });
      const swapsOverlap = (node: Declaration, index: number): boolean =>
        run.slice(index + 1).some((later) => compare(node, later) > 0 && overlap(plainName(node), plainName(later)));
      if (hasComments || run.some(swapsOverlap)) return null;

      const withoutSemicolon = (node: Declaration): Range => [
        rangeOf(node)[0],
        sourceCode.parserServices.headOf(node).at(-1)!.range[1],
      ];
      return run
        .toSorted(compare)
        .map((node, index) =>
          fixer.replaceTextRange(withoutSemicolon(run[index]!), sourceCode.text.slice(...withoutSemicolon(node))),
        );
    }

    return {
      "[nodes]"(block: Node) {
        for (const run of runsIn(block)) {
          let fix: Fix[] | null | undefined;
          run.forEach((node, index) => {
            const previous = run[index - 1];
            if (!previous || compare(previous, node) <= 0) return;
            const data = { name: node.prop, previous: previous.prop };
            context.report({
              node,
              messageId: "misplaced",
              data,
              fix: (fixer) => (fix === undefined ? (fix = sort(run, fixer)) : fix),
            });
          });
        }
      },
    };
  },
});

/** Declarations in a row. Nothing moves past a variable, an `@include` or a name that is not known. */
function runsIn(block: Node): Declaration[][] {
  const runs: Declaration[][] = [[]];
  for (const node of statementsOf(block)) {
    const isPlain = node.type === "decl" && typeOf(node) === "Declaration" && !hasBlock(node);
    if (isPlain && !/^--|#\{/.test(node.prop)) runs.at(-1)!.push(node);
    else runs.push([]);
  }
  return runs;
}

function plainName(node: Declaration): string {
  return propertyName(node).replace(/^(?:[*_]|-[a-z]+-)/, "");
}

function overlap(a: string, b: string): boolean {
  // Borders are set by side and by aspect, so `border-top` and `border-color` meet.
  if (a.startsWith("border") && b.startsWith("border")) return a.endsWith("radius") === b.endsWith("radius");
  const sets = (shorthand: string, other: string): boolean =>
    other.startsWith(`${shorthand}-`) || SHORTHANDS.some(([whole, part]) => whole.test(shorthand) && part.test(other));
  return sets(a, b) || sets(b, a);
}
