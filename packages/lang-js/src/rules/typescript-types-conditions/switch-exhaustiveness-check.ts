import { type Fix, type FixFunction, patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node, SwitchStatement } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { insertion } from "../../helpers/fixes/edits.js";
import { lineStartOf } from "../../helpers/text/lines.js";
import type { Ranged } from "../../helpers/text/ranges.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import type { Alternative } from "../../types/questions/alternatives.js";
import { inSingleQuotes, memberCodeAt, nameAt } from "./enum-members.js";
import { valuesOf } from "./expression-values.js";
import { flag } from "./flag-option.js";

const NO_DEFAULT = /^no default$/i;

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a `switch` over a union or an enum to have a case for each member",
      why: "When the type gets a new member, the rule shows every `switch` that has to handle it.",
      bad: ['declare const side: "left" | "right";\nswitch (side) {\n  case "left":\n    break;\n}'],
      good: ['declare const side: "left" | "right";\nswitch (side) {\n  case "left":\n  case "right":\n    break;\n}'],
    },
    schema: z.tuple([
      z.strictObject({
        allowDefaultCaseForExhaustiveSwitch: flag(
          "Whether a `switch` that names every value may have a `default` too.",
        ),
        considerDefaultExhaustiveForUnions: flag("Whether a `default` stands for the members that have no case."),
        requireDefaultForNonUnion: flag(
          "Whether a `switch` over an endless type, such as `string`, needs a `default`.",
        ),
        defaultCaseCommentPattern: z
          .optional(patternOption())
          .check(z.describe("A last comment that counts as a `default`. Without this option, that is `no default`.")),
      }),
    ]),
    defaultOptions: [
      {
        allowDefaultCaseForExhaustiveSwitch: true,
        considerDefaultExhaustiveForUnions: false,
        requireDefaultForNonUnion: false,
      },
    ],
    hasSuggestions: true,
    messages: {
      missing: "This `switch` has no case for {{values}}.",
      needsDefault: "The cases cannot name every value of this type. Add a `default` clause.",
      needlessDefault: "The cases name every value, so this `default` would only hide a member that is added later.",
      addCases: "Add the missing cases.",
      addDefault: "Add a `default` clause.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ defaultCaseCommentPattern = NO_DEFAULT, ...options }] = context.options;

    /** The `default` clause, or the comment that stands for it. */
    function fallbackOf({ cases, range }: SwitchStatement): Ranged | undefined {
      const clause = cases.find(({ test }) => !test);
      const last = cases.at(-1);
      if (clause || !last) return clause;
      const comment = sourceCode.getCommentsInside({ range: [last.range[1], range[1]] }).at(-1);
      return comment && defaultCaseCommentPattern.test(comment.value.trim()) ? comment : undefined;
    }

    function codeOf({ type, unit, enumMember }: Alternative, place: Node): string {
      const member = enumMember && memberCodeAt(types, enumMember, place);
      if (member) return member;
      if (typeof unit?.value === "string") return JSON.stringify(unit.value);
      if (unit) return String(unit.value) + (typeof unit.value === "bigint" ? "n" : "");
      const symbol = type.getSymbol();
      return symbol ? nameAt(types, symbol, place) : types.textOf(type);
    }

    function reportMissing(node: SwitchStatement, missing: Alternative[], fallback: Ranged | undefined): void {
      const codes = missing
        .map((each) => ({ order: types.textOf(each.type), code: codeOf(each, node) }))
        .sort((a, b) => (a.order < b.order ? -1 : 1))
        .map(({ code }) => code);
      const clauses = codes.map((code) => throwingClause(`case ${code}`, `Not implemented yet: ${code} case`));
      context.report({
        node: node.discriminant,
        messageId: "missing",
        data: { values: codes.map((code) => `\`${code}\``).join(", ") },
        suggest: [{ messageId: "addCases", fix: () => addClauses(sourceCode, node, clauses, fallback) }],
      });
    }

    return {
      SwitchStatement(node) {
        const { discriminant, cases } = node;
        // The cases of `switch (true)` are conditions, and no list of values.
        if (discriminant.type === "Literal") return;
        const values = valuesOf(types, discriminant);
        const isEndless = !values.every(isSingle);
        const fallback = fallbackOf(node);
        const unmatched = new Map(values.filter(isSingle).map((each) => [identityOf(each), each]));
        for (const { test } of cases) {
          const [only, ...others] = test && unmatched.size > 0 ? valuesOf(types, test) : [];
          if (only && others.length === 0) unmatched.delete(identityOf(only));
        }

        if (unmatched.size > 0 && !(fallback && options.considerDefaultExhaustiveForUnions))
          reportMissing(node, [...unmatched.values()], fallback);
        if (isEndless && !fallback && options.requireDefaultForNonUnion) {
          const fix: FixFunction = () => addClauses(sourceCode, node, [throwingClause("default", "default case")]);
          context.report({
            node: discriminant,
            messageId: "needsDefault",
            suggest: [{ messageId: "addDefault", fix }],
          });
        }
        if (!isEndless && fallback && unmatched.size === 0 && !options.allowDefaultCaseForExhaustiveSwitch)
          context.report({ range: fallback.range, messageId: "needlessDefault" });
      },
    };
  },
});

const isSingle = ({ unit, type }: Alternative): boolean => unit !== undefined || type.isUniqueESSymbolType();
const identityOf = ({ unit, type }: Alternative): unknown => (unit ? unit.value : type);

function throwingClause(label: string, message: string): string {
  return `${label}: { throw new Error(${inSingleQuotes(message)}) }`;
}

/** New clauses go before the `default`, or else at the end, each on a line of its own. */
function addClauses(sourceCode: SourceCode, node: SwitchStatement, clauses: string[], fallback?: Ranged): Fix {
  const last = node.cases.at(-1);
  const [start] = (last ?? node).range;
  const newLine = sourceCode.lineEnd + sourceCode.text.slice(lineStartOf(sourceCode, start), start).replace(/\S.*/, "");
  const text = clauses.join(newLine);
  if (fallback) return insertion(fallback.range[0], text + newLine);
  if (last) return insertion(last.range[1], newLine + text);
  const close = node.range[1] - 1;
  const open = previousTokenEnd(sourceCode, close);
  return { range: [open, close], text: sourceCode.text.slice(open, close).trimEnd() + newLine + text + newLine };
}
