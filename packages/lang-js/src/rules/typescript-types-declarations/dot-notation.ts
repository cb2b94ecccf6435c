import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type { MemberExpression } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isMemberAccess } from "../../helpers/syntax/members.js";
import { propertyOf } from "../../types/questions/members.js";
import { canBe, isAny, isString } from "../../types/questions/parts.js";
import { type Types, typesOf } from "../../types/types.js";
import { SyntaxKind } from "../../types/typescript.js";
import core, { checkNotation, type Verdict } from "../objects/dot-notation.js";
import { extensionMeta } from "./extension-meta.js";
import { hasModifier } from "./modifiers.js";

type Target = "public" | "private" | "protected" | "indexSignature" | "missing";

const flag = (description: string): z.ZodMiniBoolean => z.boolean().check(z.describe(description));

export default defineRule({
  meta: {
    ...extensionMeta(core, {
      bad: ['console.log(location["href"]);', 'class Vault { private key = 1; }\nnew Vault()["key"];'],
      good: [
        "console.log(location.href);",
        {
          code: 'declare const prices: Record<string, number>;\nprices["tea"];',
          options: [{ allowIndexSignaturePropertyAccess: true }],
        },
      ],
    }),
    schema: z.tuple([
      z.strictObject({
        allowKeywords: flag("Whether a reserved word of ES3 may follow a dot."),
        allowPattern: z.optional(
          z.union([z.literal(""), patternOption()]).check(z.describe("Names that may stand in brackets.")),
        ),
        allowPrivateClassPropertyAccess: flag("Whether brackets may reach a `private` member."),
        allowProtectedClassPropertyAccess: flag("Whether brackets may reach a `protected` member."),
        allowIndexSignaturePropertyAccess: flag(
          "Whether brackets may reach a key of an index signature. `noPropertyAccessFromIndexSignature` in the tsconfig allows that too.",
        ),
      }),
    ]),
    defaultOptions: [
      {
        allowKeywords: true,
        allowPrivateClassPropertyAccess: false,
        allowProtectedClassPropertyAccess: false,
        allowIndexSignaturePropertyAccess: false,
      },
    ],
  },
  create(context) {
    const types = typesOf(context);
    if (!types) return checkNotation(context);
    const [options] = context.options;
    return checkNotation(context, (node, name) => {
      if (!node.computed) return "safe";
      const allowsIndex =
        options.allowIndexSignaturePropertyAccess ||
        types.program.getCompilerOptions().noPropertyAccessFromIndexSignature;
      const verdicts: Record<Target, Verdict> = {
        // With a dot, the result of `Symbol.for` gets another type.
        public: isMemberAccess(node, "Symbol", "for") ? "unsure" : "safe",
        private: options.allowPrivateClassPropertyAccess ? "exempt" : "unsure",
        protected: options.allowProtectedClassPropertyAccess ? "exempt" : "unsure",
        indexSignature: allowsIndex ? "exempt" : "safe",
        missing: "unsure",
      };
      return verdicts[targetOfAccess(types, node, name)];
    });
  },
});

function targetOfAccess(types: Types, { object }: MemberExpression, name: string): Target {
  const type = types.constrainedTypeOf(object).getNonNullableType();
  if (isAny(type)) return types.isTrusted ? "public" : "missing";
  const property = propertyOf(type, name);
  if (!property)
    return type.getIndexInfos().some(({ keyType }) => canBe(keyType, isString)) ? "indexSignature" : "missing";
  if (hasModifier(property, SyntaxKind.PrivateKeyword)) return "private";
  return hasModifier(property, SyntaxKind.ProtectedKeyword) ? "protected" : "public";
}
