import type { SuggestionDescriptor } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isNullOrUndefined } from "../../helpers/syntax/literals.js";
import { isComparisonOperator, isUnary } from "../../helpers/syntax/operators.js";
import { staticValueOf } from "../../helpers/values/static-value.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { type Alternative, holdsOnly } from "../../types/questions/alternatives.js";
import { SymbolFlags } from "../../types/typescript.js";
import { enumOf, memberCodeAt } from "./enum-members.js";
import { valuesOf } from "./expression-values.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow comparing an enum with a plain number, a plain string or another enum",
      why: "The comparison depends on the values of the members. If someone changes or reorders them, it silently goes wrong.",
      bad: ["enum Level { Low, High }\ndeclare const level: Level;\nconst isHigh = level === 1;"],
      good: ["enum Level { Low, High }\ndeclare const level: Level;\nconst isHigh = level === Level.High;"],
    },
    hasSuggestions: true,
    messages: {
      unrelated: "This compares a `{{left}}` with a `{{right}}`. Both sides should belong to the same enum.",
      useMember: "Use `{{member}}`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    /** Whether two values have something in common by their declarations, and not just by chance. */
    function areRelated(a: Alternative, b: Alternative): boolean {
      if (a.enumMember && b.enumMember) return enumOf(types, a.enumMember) === enumOf(types, b.enumMember);
      return !a.enumMember && !b.enumMember && a.sort === b.sort && (!a.unit || a.unit.value === b.unit?.value);
    }

    function isUnsafe(left: Node, right: Node): boolean {
      if ([left, right].some((side) => isNullOrUndefined(side) || isUnary(side, "typeof"))) return false;
      const [a, b] = [valuesOf(types, left), valuesOf(types, right)];
      // A generic type may stand for the enum itself.
      return (
        (canMatchByValue(a, b) || canMatchByValue(b, a)) &&
        !a.some((x) => b.some((y) => x.isGeneric || y.isGeneric || areRelated(x, y)))
      );
    }

    function suggestMember(enumSide: Node, plainSide: Node): SuggestionDescriptor<"useMember">[] {
      const known = staticValueOf(sourceCode, plainSide);
      const match =
        known && valuesOf(types, enumSide).find((each) => each.enumMember && each.unit?.value === known.value);
      const member = match?.enumMember && memberCodeAt(types, match.enumMember, plainSide);
      if (!member || !isInScope(member, plainSide)) return [];
      return [
        {
          messageId: "useMember",
          data: { member },
          fix: (fixer) => replaceExpression(sourceCode, fixer, plainSide, member),
        },
      ];
    }

    function isInScope(member: string, place: Node): boolean {
      const root = member.slice(0, member.search(/[.[]/));
      return !!types.checker.resolveName(root, SymbolFlags.Value | SymbolFlags.Alias, types.compilerNodeOf(place));
    }

    function report(node: Node, left: Node, right: Node, suggest: SuggestionDescriptor<"useMember">[]): void {
      const data = { left: types.textOf(types.typeOf(left)), right: types.textOf(types.typeOf(right)) };
      context.report({ node, messageId: "unrelated", data, suggest });
    }

    return {
      BinaryExpression(node) {
        const { left, right } = node;
        if (isComparisonOperator(node.operator) && isUnsafe(left, right))
          report(node, left, right, [...suggestMember(left, right), ...suggestMember(right, left)]);
      },
      SwitchStatement({ discriminant, cases }) {
        for (const clause of cases) {
          if (clause.test && isUnsafe(discriminant, clause.test)) report(clause, discriminant, clause.test, []);
        }
      },
    };
  },
});

/** Whether one side has a numeric enum and the other is a number, or the same for strings. */
function canMatchByValue(enumSide: readonly Alternative[], other: readonly Alternative[]): boolean {
  return enumSide.some(({ enumMember, sort }) => enumMember && holdsOnly(other, sort));
}
