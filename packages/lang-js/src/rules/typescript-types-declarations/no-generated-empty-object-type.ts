import type { Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { unionMembers } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import { type Type, TypeFormatFlags } from "../../types/typescript.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a generic type or an intersection whose result is the empty object type",
      why: "`{}` accepts every value but `null` and `undefined`. As a result it is seldom meant: `Omit` of a union often gives it.",
      bad: ["type User = { id: number; name: string } | null;\ntype Draft = Omit<User, 'id'>;"],
      good: ["type User = { id: number; name: string } | null;\ntype Draft = Omit<NonNullable<User>, 'id'>;"],
    },
    messages: { empty: "This type comes out as `{}`, which accepts every value but `null` and `undefined`." },
  },
  create(context, types) {
    /** The result of an intersection is judged as a whole, because `{}` does no harm beside a member with properties. */
    function check(node: Node): void {
      if (node.parent?.type !== "TSIntersectionType" && canBeEmpty(types, types.typeOf(node)) && types.isTrusted)
        context.report({ node, messageId: "empty" });
    }
    return {
      TSIntersectionType: check,
      TSTypeParameterInstantiation({ parent }) {
        if (parent.type === "TSTypeReference") check(parent);
      },
    };
  },
});

function canBeEmpty(types: Types, type: Type): boolean {
  return unionMembers(type).some(
    (each) => each.isObjectType() && !each.isTypeReference() && spellingOf(types, each) === "{}",
  );
}

/**
 * A type as the compiler writes it out behind its alias. That settles the hard cases: a class or an interface keeps
 * its name, and a mapping over generic keys keeps its `[Key in …]`.
 */
const spellingOf = memoized((types: Types, type: Type) =>
  types.checker.typeToString(type, undefined, TypeFormatFlags.InTypeAlias),
);
