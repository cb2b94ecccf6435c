import type { TSEnumDeclaration } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { alternativesOf, holdsOnly, mayHold } from "../../types/questions/alternatives.js";
import { is, SyntaxKind, type Type } from "../../types/typescript.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require all members of an enum to have values of one type",
      why: "Only numeric members get a second entry from value to name, so code that lists a mixed enum is easy to get wrong.",
      bad: ['enum Status { Unknown, Open = "open" }'],
      good: ['enum Status { Unknown = "unknown", Open = "open" }', "enum Status { Unknown, Open }"],
    },
    messages: { mixed: "This member is a {{own}}, but the first member of the enum is a {{first}}." },
  },
  create(context, types) {
    /** A member without an initializer is a number. So is an `any`, as the compiler computes only numeric members. */
    function sortOf(initializer: Type | undefined): "number" | "string" | undefined {
      if (!initializer) return "number";
      const values = alternativesOf(types, initializer);
      if (holdsOnly(values, "string")) return "string";
      return mayHold(values, "number") && !initializer.isErrorType() ? "number" : undefined;
    }

    /** The type of the first initializer. Declarations with one name merge, even across files. */
    function firstInitializerOf({ id, body }: TSEnumDeclaration): Type | undefined {
      const handles = types.symbolOf(id)?.declarations.filter(({ kind }) => kind === SyntaxKind.EnumDeclaration) ?? [];
      if (handles.length < 2) {
        const own = body.members[0]?.initializer;
        return own ? types.typeOf(own) : undefined;
      }
      const [first] = handles
        .map((handle) => handle.resolve())
        .flatMap((declaration) => (declaration && is.isEnumDeclaration(declaration) ? [...declaration.members] : []));
      return first?.initializer && types.checker.getTypeAtLocation(first.initializer);
    }

    return {
      TSEnumDeclaration(node) {
        const first = sortOf(firstInitializerOf(node));
        if (!first) return;
        for (const member of node.body.members) {
          const own = sortOf(member.initializer ? types.typeOf(member.initializer) : undefined);
          if (own && own !== first)
            return context.report({ node: member.initializer ?? member, messageId: "mixed", data: { own, first } });
        }
      },
    };
  },
});
